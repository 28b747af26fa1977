import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { studyTrace } from '../src/sim/trace.js';
import { inNewFolder } from './run-pq.js';

const { expectRefusal, folder, pq, pqJson, write } = inNewFolder();

const CLEAN = 'arrival,service\n0,4\n1,2.5\n2,1.5\n';
const RESULT = { customers: 3, meanWait: 2.5, maxWait: 4.5, meanLine: 7.5 / 8, maxLine: 2, utilization: 1 };

/** The same three customers as a call log. `cells` gets the three times, the seconds of talk and those of waiting. */
function calls(header, cells = (times) => times) {
  const rows = [
    [['09:00:00', '09:00:00', '09:04:00'], 240, 0],
    [['09:01:00', '09:04:00', '09:06:30'], 150, 180],
    [['09:02:00', '09:06:30', '09:08:00'], 90, 270],
  ].map(([times, ...rest]) =>
    cells(
      times.map((time) => `2026-03-02 ${time}`),
      ...rest,
    ),
  );
  return [header, ...rows].join('\n');
}

/** With one teller, and without starting the command. */
async function study(content, options = {}) {
  const { staffings, warnings } = await studyTrace(
    [1],
    join(folder, write('day.csv', content)),
    options,
    () => {},
  );
  return { result: staffings[0].result, warnings };
}

it.each([
  ['a clean file', CLEAN],
  ['no header', '0 4\n1 2.5\n2 1.5'],
  ['gzip', gzipSync(CLEAN)],
  ['UTF-16 with CRLF', Buffer.from(`\ufeff${CLEAN.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['a title and decimal commas', 'Monday\n\nService time;Name;Arrived at\n4;A;0\n2,5;B;1\n1,5;C;2\n'],
  ['other times', 'id,interarrival,arrival,service start,service\n1,0,0,0,4\n2,1,1,4,2.5\n3,1,2,6.5,1.5'],
  ['a time in the queue', 'arrival,queue_duration,handle_time\n0,0,4\n1,3,2.5\n2,4.5,1.5'],
  ['a time of completion', 'arrival,service_completed,duration\n0,4,4\n1,6.5,2.5\n2,8,1.5'],
  ['a customer called Mean', 'name,arrival,service\nA,0,4\nMean,1,2.5\nC,2,1.5'],
  ['clock times', '09:15,4:00\n09:16,2:30\n09:17,1:30'],
  ['AM and PM', 'arrival,service (min)\n11:59:30 AM,4\n12:00:30 PM,2.5\n12:01:30 PM,1.5'],
  ['dates', 'arrival,service (s)\n2026-03-02 23:59,240\n2026-03-03 00:00,150\n2026-03-03 00:01,90'],
  ['dates apart', 'date,arrival,service_min\n2026-03-02,23:59,4\n2026-03-03,0:00,2.5\n2026-03-03,0:01,1.5'],
  ['one date apart', 'date,arrival,service\n1/2/2026,9:00,4 min\n1/2/2026,9:01,150s\n1/2/2026,9:02,0:01:30'],
  ['two units', 'arrival (min),service (s)\n0,240\n1,150\n2,90'],
  ['one unit', 'arrival (s),service (s)\n0,4\n1,2.5\n2,1.5'],
  ['a kind of service', 'arrival,service,duration\n0,loan,4\n1,cash,2.5\n2,loan,1.5'],
  ['a stopwatch', 'arrival,service\n0:00:00,0:04:00\n0:01:00,0:02:30\n0:02:00,0:01:30'],
  ['seconds beside lengths', 'arrival_sec,service\n0,4:00\n60,2:30\n120,1:30'],
  ['a start and an end', 'arrival,start,end\n9:00,9:00,9:04\n9:01,9:04,9:06:30\n9:02,9:06:30,9:08'],
  ['plain ones', 'id,arrival,service_begins,service_ends,desk\n1,0,0,4,7\n2,1,4,6.5,7\n3,2,6.5,8,7'],
  ['ones past midnight', 'arrived,seen,left\n23:55,23:57,0:01\n23:56,0:01,0:03:30\n23:57,0:04,0:05:30'],
  ['a call log', calls('call_started,call_answered,call_ended')],
  ['a call log in another order', calls('Hangup Time,Start Time,Answer Time', ([a, b, c]) => [c, a, b])],
  ['a queue log', calls('queued_at,connected_at,disconnected_at')],
  ['timestamps', calls('InitiationTimestamp,ConnectedToAgentTimestamp,DisconnectTimestamp')],
  ['a clinic', calls('Check In,Consultation Start,Check Out')],
  ['a flag for an answer', calls('call_start,answered,talk_sec', ([a], length) => [a, 1, length])],
  ['billed seconds', calls('calldate,duration,billsec', ([a], length) => [a, 999, length])],
  [
    'lengths whose unit the clock shows',
    calls('call_started,call_answered,call_ended,service_length', (times, length) => [...times, length]),
  ],
  [
    'a duration that includes the wait',
    calls('start,answer,end,duration', (times, length, wait) => [...times, length + wait]),
  ],
])('reads %s', async (_, content) => expect(await study(content)).toEqual({ result: RESULT, warnings: [] }));

it.each([
  [`${CLEAN}3,8\n`, 'line 5: the last row looks like a total, and was left out'],
  [`${CLEAN}Total,8\n`, 'was left out'],
  [`${CLEAN},8\n`, 'was left out'],
  [
    'id,arrival,service\n1,0,4\n2,1,2.5\n3,2,1.5\nSum,,8\nAverage,1,2.67\n',
    'the last 2 rows look like totals',
  ],
  [
    'arrival,service\n46095,4:00\n46096,2:30\n46097,1:30',
    'arrival "46095" was read as minutes',
    { opensAt: 46095 },
  ],
  ['arrival,wait,work\n0,0,4\n1,3,2.5\n2,4.5,1.5', 'guessed column "work" for "service"'],
  [
    'arrival,service\n9:00,4\n9:01,2.5\n9:02,1.5',
    'service "4" was read as minutes, which is a guess; settle it with --unit',
  ],
  ['arrival,service\n0,4:00\n1,2:30\n2,1:30', '--unit'],
  ['start,duration\n0,4\n1,2.5\n2,1.5', 'guessed column "start" for "arrival"'],
  ['start,end\n0,4\n1,3.5\n2,3.5', 'any wait in the file counts as service'],
  ['arrival,service\n0,4\n0.5,\n1,2.5\n2,1.5', 'line 3: 1 row has no service time'],
  [`arrival,service\n${'0,\n'.repeat(9)}0,4\n1,2.5\n2,1.5`, '9 rows have no service time'],
  ['arrival,talk\n9:00,NULL\n9:00,4:00\n9:01,2:30\n9:01,-\n9:02,1:30', '2 rows have no service time'],
  ['arrival,talk,status\n9:00,0,Abandoned\n9:00,4:00,ok\n9:01,2:30,ok\n9:02,1:30,ok', 'line 2: 1 row'],
  [`${calls('call_started,call_answered,call_ended')}\n2026-03-02 09:03:00,,2026-03-02 09:05:00`, '1 row'],
])('reads %j with a warning', async (content, warning, options = {}) => {
  expect(await study(content, options)).toEqual({
    result: RESULT,
    warnings: [expect.stringContaining(warning)],
  });
});

it.each([
  ['arrival,service\n09:15,09:20\n09:16,09:25', 'service "09:20" was read as a length of time, but may be'],
  ['arrival,service\n0959,5\n1001,5', 'arrival "0959" was read as a plain number'],
  ['arrival,service\n46095.385417,5\n46095.386111,5', 'name the unit in the heading', { opensAt: 46095 }],
  ['timestamp,duration_ms\n1700000000,900\n1700000001,900', 'was read in the unit of the services'],
])('doubts the times in %j', async (content, warning, options = {}) => {
  expect((await study(content, options)).warnings).toEqual([expect.stringContaining(warning)]);
});

it.each([
  [calls('timestamp,duration', ([arrival], length) => [arrival, length]), { unit: 's' }],
  ['arrival,service\n9:00,4\n9:01,2.5\n9:02,1.5', { unit: 'min' }],
  ['arrival,service\n0,4:00\n60,2:30\n120,1:30', { unit: 's' }],
  ['arrival (min),service\n0,240\n1,150\n2,90', { unit: 's' }],
  ['time,service\n1700000000000,4\n1700000060000,2.5\n1700000120000,1.5', { unit: 'min', opensAt: 17e11 }],
  [CLEAN, { unit: 'h' }],
  [calls('a,b,c'), { columns: ['a', 'b', '3'] }],
  ['start,end\n0,4\n1,3.5\n2,3.5', { columns: ['start', 'start', 'end'] }],
])('reads %j quietly with %j', async (content, options) => {
  expect(await study(content, options)).toEqual({ result: RESULT, warnings: [] });
});

it('sees no wait when each call comes in the second that the last one ends', async () => {
  const rows = Array.from({ length: 99 }, (_, i) => `${new Date(7000 * i).toISOString()},7`);
  const { result } = await study(rows.join('\n'), { unit: 's' });
  expect(result).toMatchObject({ maxWait: 0, maxLine: 0, utilization: 1 });
});

it('counts a row that holds the sums by chance, if it is not the last', async () => {
  expect((await study(`${CLEAN}3,8\n4,1\n`)).result.customers).toBe(5);
});

it('reads two parts as the heading says, or warns that it had to guess', async () => {
  const read = (heading) => study(`arrival,${heading}\n9:00,0:30\n9:00,0:30\n`);
  expect(await read('service (h:mm)')).toMatchObject({ result: { maxWait: 30 }, warnings: [] });
  expect(await read('service (m:ss)')).toMatchObject({ result: { maxWait: 0.5 }, warnings: [] });
  expect((await read('service')).warnings).toEqual([
    expect.stringContaining('was read as minutes and seconds'),
  ]);
});

it.each(['9:00', '2026-03-02 9:00 AM', '540', 540])('opens at %j', async (opensAt) => {
  expect((await study('2026-03-02 09:15,5\n', { opensAt })).result.utilization).toBe(0.25);
});

it('warns of overload and of a late first arrival, but not of tellers who just keep up', async () => {
  const warnings = async (row) =>
    (await study(Array.from({ length: 20 }, (_, i) => row(i)).join('\n'))).warnings;
  expect(await warnings((i) => `${i},2`)).toEqual([expect.stringContaining('grows without bound')]);
  expect(await warnings((i) => `${1.7e9 + i},1`)).toEqual([expect.stringContaining('--opens-at')]);
  expect(await warnings((i) => `${i},1`)).toEqual([]);
});

it.each([
  [`${CLEAN}1.5,1\n`, 'day.csv, line 5: arrival 1.5 is before the previous one, 2'],
  [`${CLEAN}3,-1\n`, 'day.csv, line 5: service is -1'],
  [`${CLEAN}3,soon\n`, 'day.csv, line 5: service "soon" is not a number'],
  [`${CLEAN}Total,8\n3,1\n`, 'line 5: arrival "Total" is not a number'],
  ['arrival,departure\n0,4\n1,6\n', 'since "departure" must be something else'],
  ['arrival,completion_time\n0,4\n1,6\n', 'since "completion_time" must be something else'],
  ['interarrival,service\n0,4\n1,6\n', 'no column for "arrival"'],
  ['arrival,service\n01/02/2026 09:15,4\n', 'line 2: the date "01/02/2026" is ambiguous'],
  ['arrival,service\n09:15,00:04\n', 'service "00:04" is ambiguous'],
  ['arrival,service\n09:15,4:30\n09:16,4\n', 'line 3: service "4" is not a length of time'],
  ['arrival,service\n23:58,1\n00:03,1\n', 'arrival "00:03" is before the previous one, "23:58"'],
  ['arrival,service\n', 'no customers'],
  ['arrival,service\n0,\n1,\n2,\n', 'no row has a service time: column "service" is empty'],
  ['time;talk\n2026-03-02 09:00;\n2026-03-02 09:01;\n', 'column "talk" is empty'],
  ['arrival,service\n0,4\nprinted on Monday\n', 'line 3: arrival "printed on Monday" is not a number'],
  ['arrival,start,end\n12:50,12:58,1:03\n', 'line 2: end "1:03" is before start "12:58"'],
  ['arrival,answer_time,end\n17:00:00,00:00:20,17:05:00\n', '"answer_time" cannot be the start of service'],
  ['call_answered,duration\n9:00,4:00\n', 'no column for "arrival"'],
  ['arrival,service\n9:00,4:00\n', '--unit s is for plain numbers', { unit: 's' }],
  ['arrival,service (min)\n9:00,4\n', 'the file states another unit', { unit: 's' }],
  ['arrival,service\n9:00,4:00\n', '"9:00" is before the bank opens, at 9:30', { opensAt: '9:30' }],
])('refuses %j', (content, message, options = {}) =>
  expect(study(content, options)).rejects.toThrow(message),
);

describe('the command', () => {
  it('reads standard input once for all the staffing levels', () => {
    const results = pqJson(['sim', '--tellers', '1,2,3', '--trace', '-'], CLEAN);
    expect(results.map(({ maxWait }) => maxWait)).toEqual([4.5, 1.5, 0]);
  });

  it('obeys --columns and --opens-at, and says which columns it used', () => {
    const trace = write('day.csv', 'a,b,c\n4,9,100\n2.5,9,101\n1.5,9,102\n');
    const args = ['sim', '--tellers', '1', '--trace', trace, '--columns', 'c,1', '--opens-at', '100'];
    expect(pqJson(args)).toEqual(RESULT);
    const { stdout } = pq(args);
    expect(stdout).toContain('arrival: column "c"; service: column "a"');
    expect(stdout).not.toContain('Erlang');
  });

  it('names a missing file', () => {
    expectRefusal(['sim', '--tellers', '1', '--trace', 'absent.csv'], 'absent.csv: no such file');
  });
});
