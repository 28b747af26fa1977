import { type Command, InvalidArgumentError, Option } from 'commander';
import { names, number, numbers, SECONDS_IN } from '../arguments.js';
import { complain, printJson } from '../output.js';
import { type OnProgress, withProgress } from '../progress.js';
import type { Study } from '../sim/study.js';
import type { TraceOptions } from '../sim/trace.js';

interface SimOptions extends TraceOptions {
  tellers: number[];
  arrivalRate?: number;
  serviceRate?: number;
  customers?: number;
  seed?: number;
  replications?: number;
  trace?: string;
  json?: boolean;
}

const DEFAULT_CUSTOMERS = 1_000_000;
const RATE_OPTIONS = ['arrivalRate', 'serviceRate', 'customers', 'seed', 'replications'];

function rate(text: string): number {
  const value = number(text);
  if (value > 0 && value < Infinity) return value;
  throw new InvalidArgumentError('It must be a finite number above 0.');
}

function countFrom(least: number): (text: string) => number {
  return (text) => {
    const value = number(text);
    if (value >= least && Number.isSafeInteger(value)) return value;
    throw new InvalidArgumentError(`It must be a whole number from ${least} to 2^53 − 1.`);
  };
}

async function study(options: SimOptions, onProgress: OnProgress): Promise<Study> {
  const { tellers, trace, arrivalRate, serviceRate, customers = DEFAULT_CUSTOMERS, seed = 1 } = options;
  if (trace !== undefined)
    return (await import('../sim/trace.js')).studyTrace(tellers, trace, options, onProgress);
  if (arrivalRate === undefined || serviceRate === undefined)
    throw new RangeError('sim needs --arrival-rate and --service-rate, or else --trace');
  const { replications } = options;
  const { studyRates } = await import('../sim/rates.js');
  return studyRates(tellers, { arrivalRate, serviceRate, count: customers, seed, replications }, onProgress);
}

async function sim(options: SimOptions): Promise<void> {
  const outcome = await withProgress('simulating', (onProgress) => study(options, onProgress));
  const results = outcome.staffings.map(({ result, confidence }) => ({ ...result, ...confidence }));
  if (options.json) printJson(results.length === 1 ? results[0] : results);
  else (await import('../sim/table.js')).printStudy(outcome);
  for (const warning of outcome.warnings) complain(`warning: ${warning}`);
}

export function addSim(program: Command): void {
  const forTrace = (flags: string, description: string): Option =>
    new Option(flags, description).conflicts(RATE_OPTIONS);
  program
    .command('sim')
    .description("simulate a bank's waiting line, from rates or from a file of customers")
    .requiredOption('--tellers <K,K>', 'the number of tellers, or several to compare', numbers)
    .option('--arrival-rate <R>', 'customers who arrive in a unit of time', rate)
    .option('--service-rate <R>', 'customers whom one teller serves in a unit of time', rate)
    .option('--customers <N>', 'how many to draw (default: 1e6)', countFrom(1))
    .option('--seed <S>', 'decides the customers drawn (default: 1)', number)
    .option('--replications <N>', 'run N times, and give means with 95% confidence intervals', countFrom(2))
    .addOption(forTrace('--trace <file>', 'a table of arrival and service times; - for standard input'))
    .addOption(
      forTrace(
        '--columns <arrival,service>',
        "the trace's columns, by heading or position; or arrival,start,end",
      ).argParser(names),
    )
    .addOption(
      forTrace(
        '--unit <unit>',
        'the unit of plain numbers beside clock times (default: min, with a warning)',
      ).choices(Object.keys(SECONDS_IN)),
    )
    .addOption(forTrace('--decimal <mark>', "the trace's decimal mark: . or ,"))
    .addOption(
      forTrace(
        '--opens-at <time>',
        'when the bank opens, such as 0 or 09:00 (default: 0, or the first clock time)',
      ),
    )
    .option('--json', 'print JSON')
    .addHelpText('after', '\nExample:\n  pq sim --tellers 4,5,6 --arrival-rate 3.2 --service-rate 1')
    .action(sim);
}
