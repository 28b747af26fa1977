// The README's programs, unchanged, on servers that stop, start slowly, stall and fail over.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it, onTestFinished } from 'vitest';
import { connectTo, open, until } from '../test/servers.js';
import { programs, readme, run, start } from './programs.js';

async function startWorker({ url, admin }) {
  const worker = run(programs.worker, url);
  await until(async () => (await admin.pubsub('CHANNELS')).length > 0);
  return worker;
}

async function expectToWork(worker, { admin }) {
  await open(admin, 'renders').push({ scene: 'finale' }, 1);
  await until(() => worker.output.includes('finale') || worker.child.exitCode !== null);
  worker.child.kill('SIGINT');
  expect(await worker.exit).toEqual([0, null]);
  expect(worker.output).toBe('rendering finale, attempt 1\n');
  expect(await admin.exists('pq:{renders}:entries')).toBe(0);
}

it('has a producer and a worker that run as written, and exit by themselves', async () => {
  const server = await start();
  expect(await run(programs.producer, server.url).exit).toEqual([0, null]);
  const worker = await startWorker(server);
  worker.child.kill('SIGINT');
  expect(await worker.exit).toEqual([0, null]);
  expect(worker.output).toBe('rendering opening, attempt 1\nrendering credits, attempt 1\n');
  expect(await server.admin.zcard('pq:{renders}:leased')).toBe(1);
});

it('has a worker that outlasts nine seconds with no server', async () => {
  const server = await start();
  const worker = await startWorker(server);
  await server.stop();
  await sleep(9000);
  await expectToWork(worker, await start({ port: server.port }));
});

it('has a worker that outlasts LOADING', async () => {
  const dir = mkdtempSync(join(tmpdir(), 'pq-'));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  const files = { dir, dbfilename: 'dump.rdb' };
  const server = await start(files);
  await server.admin.eval("for i = 1, 4000 do redis.call('SET', i, string.rep(i, 20)) end", 0);
  await server.admin.save();
  const worker = await startWorker(server);
  await server.stop();
  const slowly = { 'key-load-delay': 1000, 'loading-process-events-interval-bytes': 1024 };
  const again = await start({ ...files, ...slowly, port: server.port });
  await expectToWork(worker, again);
});

it("has a worker that outlasts its client's timeout on a stalled server", async () => {
  const server = await start();
  const worker = await startWorker(server);
  process.kill(server.pid, 'SIGSTOP');
  await sleep(8000);
  process.kill(server.pid, 'SIGCONT');
  await expectToWork(worker, server);
});

it('has a worker that outlasts a failover, and one back', async () => {
  const server = await start({ 'repl-diskless-sync-delay': 0 });
  const other = await start({ 'repl-diskless-sync-delay': 0, 'repl-diskless-load': 'swapdb' });
  const worker = await startWorker(server);
  await server.admin.replicaof('127.0.0.1', other.port);
  await until(async () => /READONLY/.test(await server.admin.info('errorstats')));
  await server.admin.replicaof('NO', 'ONE');
  await expectToWork(worker, server);
});

it('lists the rights that a worker needs, and a worker without them stops at once', async () => {
  const server = await start();
  const [, rule] = /^ACL SETUSER (.*)$/m.exec(readme);
  await server.admin.acl('SETUSER', ...rule.split(' '));
  const url = server.url.replace('//', '//worker:secret@');
  expect(await run(programs.producer, url).exit).toEqual([0, null]);
  const queue = open(await connectTo(url), 'renders');
  await queue.clear();
  await expectToWork(await startWorker({ ...server, url }), server);
  await server.admin.acl('SETUSER', 'worker', '-time');
  await expect(queue.take({ wait: Infinity })).rejects.toThrow(/permission|can't run/);
});
