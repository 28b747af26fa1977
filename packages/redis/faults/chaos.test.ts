import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { seededRandom, startRedis } from '@pq/testing';
import { expect, it, onTestFinished } from 'vitest';
import { connectTo, until } from '../test/servers.js';
import { proxyTo } from './proxy.js';

const LIBRARIES = ['ioredis', 'node-redis'];
const ENTRIES = 100_000;
const STAGES = 10;

it('loses and doubles nothing while workers, connections, scripts and the server fail', async () => {
  const dir = mkdtempSync(join(tmpdir(), 'pq-chaos-'));
  onTestFinished(() => rmSync(dir, { recursive: true }));
  const settings = { dir, appendonly: 'yes', appendfsync: 'always' };
  let server = await startRedis(settings);
  onTestFinished(() => server.stop());
  const admin = await connectTo(server.url);

  // Faults follow the work done, never the clock.
  const proxy = await proxyTo(server.port);
  const random = seededRandom(1);
  let cuts = 0;
  proxy.onReply = () => (random() < 0.02 ? (cuts++, 'cut') : undefined);

  let started = 0;
  function start(role, ...range) {
    const args = [role, LIBRARIES[started % 2], proxy.url, join(dir, `${started++}.log`), ...range];
    const child = fork(new URL('process.js', import.meta.url), args, { execArgv: [] });
    const exit = once(child, 'exit');
    const kill = () => (child.kill('SIGKILL'), exit);
    onTestFinished(kill);
    return { exit, kill };
  }
  const producers = [0, 1e6].map((first) => start('producer', first, ENTRIES / 2));
  const workers = [start('worker'), start('worker'), start('worker')];
  const doomed = [start('doomed worker'), start('doomed worker')];
  let isProducing = true;
  const produced = Promise.all(producers.map(({ exit }) => exit)).finally(() => (isProducing = false));

  const logs = () =>
    readdirSync(dir)
      .filter((name) => name.endsWith('.log'))
      .map((name) => readFileSync(join(dir, name), 'utf8'));
  const isDone = async () => !isProducing && (await admin.exists('pq:{chaos}:entries')) === 0;
  let restarts = 0;
  for (let stage = 1; stage < STAGES; stage++) {
    // The three lines of an entry take about 42 bytes.
    await until(async () => logs().join('').length > (stage / STAGES) * 39 * ENTRIES || (await isDone()), 50);
    if (stage % 3 === 0) await admin.script('FLUSH');
    if (stage % 2 === 0) {
      await workers.shift().kill();
      workers.push(start('worker'));
    }
    if (stage % 4 === 1 && !(await isDone())) {
      await server.stop();
      server = await startRedis({ ...settings, port: server.port });
      restarts++;
    }
  }
  expect(await produced).toEqual([
    [0, null],
    [0, null],
  ]);
  await until(isDone, 50);
  await Promise.all([...workers, ...doomed].map(({ kill }) => kill()));

  const lines = { pushed: [], taken: [], acked: [], garbled: [] };
  for (const log of logs())
    for (const [, kind, rest] of log.matchAll(/^(\w+) (.*)\n/gm)) lines[kind].push(rest);
  const repeated = (values) => values.toSorted().filter((value, i, all) => value === all[i - 1]);
  const delivered = new Set(lines.taken.map((line) => line.split(' ')[0]));
  const redelivered = lines.taken.length - delivered.size;
  console.log({ pushed: lines.pushed.length, redelivered, cuts, restarts });

  expect(lines.pushed).toHaveLength(ENTRIES);
  expect(Math.min(redelivered, cuts, restarts)).toBeGreaterThan(0);
  expect(lines.pushed.filter((number) => !delivered.has(number))).toEqual([]);
  // A second copy of an entry would have a first attempt of its own.
  expect(repeated(lines.taken)).toEqual([]);
  expect(repeated(lines.acked)).toEqual([]);
  expect(lines.garbled).toEqual([]);
  for (const key of await admin.keys('*'))
    expect([key, await admin.ttl(key)]).toEqual([
      expect.stringContaining(':receipt:'),
      expect.toSatisfy((ttl) => ttl > 0),
    ]);
});
