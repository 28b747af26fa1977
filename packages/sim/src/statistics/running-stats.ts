import { badOption } from '@pq/core/internal';
import { checkFinite } from '../checks.js';
import { studentFactor } from './student.js';

/**
 * The mean, spread and range of a series of values, in constant memory (Welford, 1962).
 *
 * Invariant: squares = Σ (value − mean)², which stays accurate where a sum of squares would cancel.
 * Every operation is O(1). A figure that has too few values to stand on is NaN.
 */
export class RunningStats {
  private values: number = 0;
  private average: number = 0;
  private squares: number = 0;
  private least: number = Infinity;
  private greatest: number = -Infinity;

  add(value: number): void {
    const deviation = checkFinite('value', value) - this.average;
    this.average += deviation / ++this.values;
    this.squares += deviation * (value - this.average);
    if (value < this.least) this.least = value;
    if (value > this.greatest) this.greatest = value;
  }

  /** @internal Undoes an `add`, in all but the range. */
  remove(value: number): void {
    if (--this.values === 0) return this.reset();
    const deviation = value - this.average;
    this.average -= deviation / this.values;
    this.squares -= deviation * (value - this.average);
  }

  /** Forgets every value. */
  reset(): void {
    this.values = this.average = this.squares = 0;
    this.least = Infinity;
    this.greatest = -Infinity;
  }

  get count(): number {
    return this.values;
  }

  get mean(): number {
    return this.values > 0 ? this.average : NaN;
  }

  /** The sample variance, which divides by count − 1. */
  get variance(): number {
    return this.values > 1 ? this.squares / (this.values - 1) : NaN;
  }

  get standardDeviation(): number {
    return Math.sqrt(this.variance);
  }

  get min(): number {
    return this.values > 0 ? this.least : NaN;
  }

  get max(): number {
    return this.values > 0 ? this.greatest : NaN;
  }

  /**
   * An interval that holds the true mean with a chance of `level`, by Student's t. The values must be independent, as
   * the results of separate runs are. The waits within one run are not, and their interval is far too narrow.
   */
  confidenceInterval(level: number = 0.95): [low: number, high: number] {
    if (checkFinite('level', level) <= 0 || level >= 1) {
      throw badOption('level', level, 'above 0 and below 1, such as 0.95');
    }
    if (this.values < 2) return [NaN, NaN];
    const reach = studentFactor(level, this.values - 1) * Math.sqrt(this.variance / this.values);
    return [this.average - reach, this.average + reach];
  }
}
