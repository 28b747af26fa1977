// What must hold however the packages were installed.
import { join } from 'node:path';
import { startRedis } from '@pq/testing';
import { expect } from 'vitest';
import { root } from '../../scripts/workspace.js';
import { Project } from './outside.js';

/** `pq`, started by this command, finds the shortest of two routes in a file. */
export async function expectRoute(project: Project, command: string, ...args: string[]): Promise<void> {
  const answer = await project.run(command, ...args, 'route', 'roads.gr', '--from=1', '--to=4', '--json');
  expect(JSON.parse(answer)).toMatchObject({ distance: 6, path: [1, 3, 2, 4] });
}

/** `RedisQueue` carries entries from one client to another. The project must have ioredis. */
export async function expectSharedQueue(project: Project, prefix: string): Promise<void> {
  const server = await startRedis();
  try {
    expect(await project.run('node', 'shared-queue.mjs', prefix, server.url)).toBe(
      'sooner true\nlater true\n',
    );
  } finally {
    await server.stop();
  }
}

type Resolution = 'nodenext' | 'bundler';
type User = [project: Project, specifiers: string[]];

/** Each project's modules compile, declarations included. Only the subpaths that need Node get its types. */
export async function expectTypes(resolution: Resolution, users: User[]): Promise<void> {
  const needsNode = (specifier: string): boolean => /\/(node|external)$/.test(specifier);
  const keep = (wanted: boolean): User[] =>
    users.map(([project, specifiers]) => [project, specifiers.filter((each) => needsNode(each) === wanted)]);
  await compile(resolution, keep(false), []);
  await compile(resolution, keep(true), ['node']);
}

async function compile(resolution: Resolution, users: User[], types: string[]): Promise<void> {
  const files = users.flatMap(([project, specifiers]) => {
    // The error that is expected would not come if a module's type were `any`.
    const source = specifiers.map(
      (name, i) => `import * as m${i} from '${name}';\n// @ts-expect-error\nm${i}.missing;\n`,
    );
    return (resolution === 'nodenext' ? ['use.mts', 'use.cts'] : ['use.ts']).map((name) => {
      project.write(name, source.join(''));
      return join(project.folder, name);
    });
  });
  const module = resolution === 'nodenext' ? 'nodenext' : 'preserve';
  const compilerOptions = {
    strict: true,
    exactOptionalPropertyTypes: true,
    noEmit: true,
    types,
    typeRoots: [join(root, 'node_modules/@types')],
    skipDefaultLibCheck: true,
    module,
    moduleResolution: resolution,
  };
  const compiler = new Project();
  compiler.write('tsconfig.json', JSON.stringify({ compilerOptions, files }));
  await compiler.run(join(root, 'node_modules/.bin/tsc'));
}
