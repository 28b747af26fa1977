import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { startRedis } from '@pq/testing';
import { onTestFinished } from 'vitest';
import { connectTo } from '../test/servers.js';

export const readme = readFileSync(new URL('../README.md', import.meta.url), 'utf8');
const [producer, worker] = [...readme.matchAll(/^```js\n([^]*?)^```/gm)]
  .map(([, code]) => code)
  .filter((code) => code.includes('process.env.REDIS_URL'));
export const programs = { producer, worker };

/** A server that lasts for the current test, and a client of it. */
export async function start(settings = {}) {
  const server = await startRedis(settings);
  onTestFinished(server.stop);
  return { ...server, admin: await connectTo(server.url) };
}

/** Runs a program in a process of its own. */
export function run(code, url) {
  const child = spawn(process.execPath, ['--input-type=module', '--eval', code], {
    cwd: new URL('..', import.meta.url),
    env: { ...process.env, REDIS_URL: url },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const result = { child, output: '', exit: once(child, 'close') };
  child.stdout.on('data', (text) => (result.output += text));
  return result;
}
