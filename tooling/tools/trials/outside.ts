// Projects and commands that get nothing from the checkout: no settings, no programs and no modules.
import { spawn } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { inject } from 'vitest';
import { type Package, publicPackages, readManifest } from '../../scripts/manifests.js';
import { root } from '../../scripts/workspace.js';
import { withDependencies as namesWithDependencies } from '../src/pack.js';

/** What npm, pnpm and vitest add to the environment on the way here. The user's own settings stay. */
const INHERITED =
  /^(npm_(?!config_)|npm_config_(loglevel|user_agent|local_prefix|package|call|yes)$|INIT_CWD|NODE_PATH|NODE_ENV|VITEST|PQ_DATA|FORCE_COLOR)/;

const ENVIRONMENT = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !INHERITED.test(name))),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  NO_COLOR: '1',
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
};

/** A program that this package depends on. */
export const tool = (name: string): string => join(root, 'tooling/tools/node_modules/.bin', name);

/** A temporary folder, and a way to run commands in it. */
export class Project {
  readonly folder = mkdtempSync(join(inject('scratch'), 'project-'));
  readonly #environment: Record<string, string>;

  constructor(environment: Record<string, string> = {}) {
    this.#environment = environment;
  }

  write(name: string, content: string): void {
    writeFileSync(join(this.folder, name), content);
  }

  /** Runs a command that may fail. */
  async attempt(
    command: string,
    ...args: string[]
  ): Promise<{ status: number | null; stdout: string; stderr: string }> {
    const env = { ...ENVIRONMENT, ...this.#environment };
    const child = spawn(command, args, {
      cwd: this.folder,
      env,
      stdio: ['ignore', 'pipe', 'pipe'],
      timeout: 500_000,
    });
    const [status, stdout, stderr] = await Promise.all([
      new Promise<number | null>((resolve, reject) => child.on('close', resolve).on('error', reject)),
      text(child.stdout),
      text(child.stderr),
    ]);
    return { status, stdout, stderr };
  }

  /** Runs a command that must succeed, and gives its standard output. */
  async run(command: string, ...args: string[]): Promise<string> {
    const { status, stdout, stderr } = await this.attempt(command, ...args);
    if (status !== 0)
      throw new Error(`${command} ${args.join(' ')} ended with ${status}:\n${stdout}\n${stderr}`);
    return stdout;
  }

  pnpm(...args: string[]): Promise<string> {
    return this.run('npx', '--yes', readManifest(root).packageManager as string, ...args);
  }
}

export function tarball({ id, manifest }: Package): string {
  return join(inject('scratch'), `release/pq-${id}-${manifest.version}.tgz`);
}

/** The package of this name, and every `@pq` package that it needs. */
export function withDependencies(name: string): Package[] {
  const packages = new Map(publicPackages().map((each) => [each.manifest.name, each]));
  return namesWithDependencies([name]).flatMap((each) => packages.get(each) ?? []);
}

/** A new project that has run `npm install` on these, and holds a copy of programs/. */
export async function projectWith(...specifiers: string[]): Promise<Project> {
  const project = new Project();
  project.write('package.json', JSON.stringify({ private: true }));
  cpSync(new URL('programs', import.meta.url), project.folder, { recursive: true });
  await project.run('npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...specifiers);
  return project;
}

/** A new repository of the checkout's files as they stand, committed or not. It shares the checkout's build cache. */
export async function copyOfCheckout(): Promise<Project> {
  const gitFolder = await new Project().run(
    'git',
    '-C',
    root,
    'rev-parse',
    '--path-format=absolute',
    '--git-common-dir',
  );
  const copy = new Project({
    TURBO_CACHE_DIR: join(gitFolder.trim(), '../.turbo/cache'),
    TURBO_CACHE: 'local:r',
  });
  const files = await copy.run(
    'git',
    '-C',
    root,
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  for (const file of files.split('\0')) {
    if (file !== '' && existsSync(join(root, file))) cpSync(join(root, file), join(copy.folder, file));
  }
  await copy.run('git', 'init', '--initial-branch=main');
  await copy.run('git', 'add', '--all');
  const author = [
    '-c',
    'user.name=trial',
    '-c',
    'user.email=trial@example.invalid',
    '-c',
    'commit.gpgsign=false',
  ];
  await copy.run('git', ...author, 'commit', '--message=Copy the checkout');
  return copy;
}
