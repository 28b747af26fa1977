// A throwaway Redis server.
import { spawn, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';

const HOST = '127.0.0.1';
const MAX_STARTS = 5;

export interface LocalServer {
  pid: number;
  port: number;
  url: string;
  /** Kills it, as a crash would. */
  stop(): Promise<void>;
}

export function hasRedis(): boolean {
  return spawnSync('redis-server', ['--version']).status === 0;
}

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, HOST);
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

function launch(port: number, settings: Record<string, string | number>): Promise<LocalServer> {
  const all = { save: '', dir: tmpdir(), dbfilename: `${randomUUID()}.rdb`, ...settings, bind: HOST, port };
  const flags = Object.entries(all).flatMap(([name, value]) => [`--${name}`, String(value)]);
  const child = spawn('redis-server', flags, { stdio: ['ignore', 'pipe', 'inherit'] });
  const kill = (): boolean => child.kill('SIGKILL');
  process.on('exit', kill);
  const closed = new Promise<void>((resolve) => child.on('close', resolve)).then(
    () => void process.off('exit', kill),
  );

  return new Promise((resolve, reject) => {
    let log = '';
    // Its own word, not an open port, shows that it is this server that listens there.
    const onLog = (text: string): void => {
      if (!(log += text).includes('Ready to accept connections')) return;
      child.stdout.off('data', onLog).resume();
      resolve({
        pid: child.pid as number,
        port,
        url: `redis://${HOST}:${port}`,
        stop: () => (kill(), closed),
      });
    };
    child.stdout.setEncoding('utf8').on('data', onLog);
    child.on('error', reject);
    void closed.then(() => reject(new Error(`redis-server did not start:\n${log}`)));
  });
}

/** Starts `redis-server` on loopback. Unless `settings` say otherwise, it takes a free port and saves nothing. */
export async function startRedis(settings: Record<string, string | number> = {}): Promise<LocalServer> {
  for (let starts = 1; ; starts++) {
    try {
      return await launch(Number(settings.port ?? (await freePort())), settings);
    } catch (error) {
      // Another program may have taken the port since it was found free.
      if (starts === MAX_STARTS || !String(error).includes('already in use')) throw error;
    }
  }
}
