// The server of `pq bench redis`. The tests' own launcher is not published, so an installed copy could not use it.
import { spawn, spawnSync } from 'node:child_process';
import { randomInt, randomUUID } from 'node:crypto';
import { tmpdir } from 'node:os';
import type { Redis } from 'ioredis';

const HOST = '127.0.0.1';
const MAX_STARTS = 10;

/** The version of the `redis-server` on the path, or `undefined` if there is none. */
export function serverVersion(): string | undefined {
  return /v=(\S+)/.exec(spawnSync('redis-server', ['--version'], { encoding: 'utf8' }).stdout ?? '')?.[1];
}

/** Starts a server on loopback that saves nothing. It ends at `stop`, or with this process or its group. */
export async function connectToNewServer(): Promise<{ client: Redis; stop(): void }> {
  const { Redis } = await import('ioredis');
  let log = '';
  // A server whose port is taken exits, and the next tries another.
  for (let starts = 0; starts < MAX_STARTS; starts++) {
    const port = randomInt(20_000, 32_000);
    const storage = ['--save', '', '--dir', tmpdir(), '--dbfilename', `${randomUUID()}.rdb`];
    const server = spawn('redis-server', ['--bind', HOST, '--port', String(port), ...storage]);
    const kill = (): boolean => server.kill('SIGKILL');
    process.once('exit', kill);
    log = '';
    for await (const text of server.stdout.iterator({ destroyOnReturn: false })) {
      if (!(log += text).includes('Ready to accept connections')) continue;
      // BullMQ's workers demand that requests be retried without limit.
      const client = new Redis({ host: HOST, port, maxRetriesPerRequest: null });
      return { client, stop: () => void (client.disconnect(), kill()) };
    }
    process.off('exit', kill);
  }
  throw new Error(`redis-server did not start:\n${log}`);
}
