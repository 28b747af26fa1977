// How far a measured figure can be trusted, and so how many digits it gets.
import type { CaseResult, ContenderResult } from './report.js';
import { geometricMean } from './summaries.js';

/** A figure that may be off by `doubt`, as a fraction of it. */
export interface Figure {
  value: number;
  doubt: number;
  /** Whether it is a ratio that noise could have put on the other side of 1. */
  tooClose?: boolean;
}

/** Past this doubt a figure is marked. One that was measured only once has just this much. */
const TRUSTED = 0.15;

export const MARK_NOTE = `~ marks a figure whose rounds spread by more than ${100 * TRUSTED}% to either side, or a ratio that is too close to call: do not rely on it. Measure again on a quiet machine, or with more --rounds.`;

/** Half the spread of a contender's rounds. */
export function doubtOf({ median, min, max }: Pick<ContenderResult, 'median' | 'min' | 'max'>): number {
  return median && min && max && min < max ? (max - min) / 2 / median : TRUSTED;
}

/** The least and the most that a contender's time may be. */
function rangeOf(result: ContenderResult, cold: boolean): [number, number] {
  const { min = 0, max = 0 } = result;
  const time = (cold ? result.cold : result.median) as number;
  return !cold && min < max ? [min, max] : [time * (1 - TRUSTED / 2), time * (1 + TRUSTED / 2)];
}

/**
 * A contender's ratio in one case, or the mean of those in several, with how far it can be trusted. A ratio is as
 * doubtful as both of its times together, and a mean as the middle one of its ratios. The baseline's own is exact.
 */
export function ratioFigure(name: string, cases: CaseResult[], cold: boolean = false): Figure | undefined {
  const field = cold ? 'coldRatio' : 'ratio';
  const own = cases.map(({ results }) => results.find((result) => result.name === name));
  const value = geometricMean(own.map((result) => result?.[field]));
  if (!value) return undefined;
  const bounds = (own as ContenderResult[]).map((result, at) => {
    const baseline = cases[at].results.find((each) => each[field] === 1) ?? result;
    if (baseline === result) return { doubt: 0, low: 1, high: 1 };
    const [[least, most], [baseLeast, baseMost]] = [rangeOf(result, cold), rangeOf(baseline, cold)];
    const doubt = cold ? TRUSTED : Math.hypot(doubtOf(result), doubtOf(baseline));
    return { doubt, low: baseLeast / most, high: baseMost / least };
  });
  const [low, high] = (['low', 'high'] as const).map(
    (end) => geometricMean(bounds.map((each) => each[end])) as number,
  );
  const doubt = bounds.map((each) => each.doubt).sort((a, b) => a - b)[bounds.length >> 1];
  return { value, doubt, tooClose: low < high && low <= 1 && high >= 1 };
}

export function figure(value: number | undefined, doubt: number = TRUSTED): Figure | undefined {
  return typeof value === 'number' ? { value, doubt } : undefined;
}

export function isMarked({ doubt, tooClose = false }: Figure): boolean {
  return doubt > TRUSTED || tooClose;
}

/** Its digits down to the first that is in doubt: two at least, and three at most. */
export function formatFigure(measured: Figure): string {
  const { value, doubt } = measured;
  const magnitude = (size: number): number => Math.floor(Math.log10(size));
  const digits = value > 0 && magnitude(value * doubt) >= magnitude(value) - 1 ? 2 : 3;
  const rounded = Number(value.toPrecision(digits));
  return (isMarked(measured) ? '~' : '') + (rounded >= 10 ** digits ? rounded : rounded.toPrecision(digits));
}
