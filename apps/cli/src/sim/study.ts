import type { BankResult, ErlangResult } from '@pq/sim';

export type Interval = [low: number, high: number];

/** The fields of a result that vary from run to run. */
export const FIGURES = ['meanWait', 'maxWait', 'meanLine', 'maxLine', 'utilization'] as const;
export type Figure = (typeof FIGURES)[number];

/** How far the means over several runs can be trusted. */
interface Confidence {
  replications: number;
  intervals: Record<Figure, Interval>;
  /** The mean wait, less that with the number of tellers listed before. */
  waitChange?: { fromTellers: number; mean: number; interval: Interval };
}

/** How one number of tellers fared. */
export interface Staffing {
  tellers: number;
  result: BankResult;
  /** The long-run figures, where theory has them. */
  exact?: ErlangResult;
  /** With this, `result` holds the means over several runs. */
  confidence?: Confidence;
}

/** The same customers, served by each number of tellers. */
export interface Study {
  /** Where the customers came from. */
  description: string;
  staffings: Staffing[];
  warnings: string[];
}

export function tellersInWords(tellers: number): string {
  return tellers === 1 ? '1 teller' : `${tellers} tellers`;
}

/** `load` is the number of tellers that the arrivals would keep busy all the time. */
export function overloadWarning(tellers: number, load: number): string {
  const work = Number(load.toPrecision(4));
  return `${tellersInWords(tellers)} cannot keep up, so the line grows without bound; these arrivals need more than ${work}`;
}
