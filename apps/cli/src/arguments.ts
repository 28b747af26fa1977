import { InvalidArgumentError } from 'commander';

export const SECONDS_IN = { s: 1, min: 60, h: 3600 } as const;
export type TimeUnit = keyof typeof SECONDS_IN;

/** Reads a number such as `4.5`, `1e6` or `2^20`. Whether it is in range is for its user to say. */
export function number(text: string): number {
  const power = /^(\d+)\^(\d+)$/.exec(text.trim());
  const value = power ? Number(power[1]) ** Number(power[2]) : Number(text);
  if (text.trim() === '' || Number.isNaN(value)) throw new InvalidArgumentError('It is not a number.');
  return value;
}

/** A plain number, or a time as it was typed. */
export type Cutoff = number | { seconds: number; text: string };

export function cutoff(text: string): Cutoff {
  const [, amount, unit] = /^(.*\d)\s*(s|min|h)$/.exec(text.trim()) ?? [];
  if (unit !== undefined) return { seconds: number(amount) * SECONDS_IN[unit as TimeUnit], text };
  if (/\d\s*[a-z]+$/.test(text))
    throw new InvalidArgumentError('It must be a number, or a time in s, min or h.');
  return number(text);
}

/** Gathers a flag that may be repeated. */
export function repeated(text: string, before: string[] = []): string[] {
  return [...before, text];
}

export function names(text: string): string[] {
  return text.split(',').map((name) => name.trim());
}

export function numbers(text: string): number[] {
  return names(text).map(number);
}
