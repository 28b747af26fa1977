import { printable } from '@pq/core/internal';
import { print, printJson, readable } from '../output.js';
import { type OnProgress, withProgress } from '../progress.js';
import type { OutFile } from './out-file.js';

/** So few answers are printed together, at the end. */
const FEW = 64;

interface Listing<A> {
  /** What stands above the answers, unless they are JSON. */
  description: string;
  count: number;
  json: boolean | undefined;
  describe(answer: A): string;
}

type Answers<A> = Iterable<A> | AsyncIterable<A>;

async function* textOf<A>(
  { description, json, describe }: Listing<A>,
  answers: Answers<A>,
): AsyncGenerator<string> {
  let isFirst = true;
  yield json ? '[' : `${description}\n`;
  for await (const answer of answers) {
    yield json ? `${isFirst ? '' : ','}${JSON.stringify(answer)}` : `${describe(answer)}\n`;
    isFirst = false;
  }
  if (json) yield ']\n';
}

/** Prints answers as they come, so that memory does not grow with their number. */
export function printAnswers<A>(
  listing: Listing<A>,
  find: (onProgress: OnProgress) => Answers<A>,
): Promise<void> {
  const run = (onProgress: OnProgress): Promise<void> => print(textOf(listing, find(onProgress)));
  // On a terminal, a bar would be drawn over answers that come before the last.
  return !process.stdout.isTTY || listing.count <= FEW ? withProgress('searching', run) : run(() => {});
}

/** Writes answers to a file as they come, and prints only their number. */
export async function saveAnswers<A>(
  { description, count, json }: Listing<A>,
  find: (onProgress: OnProgress) => Answers<A>,
  out: OutFile,
  format: (answers: AsyncIterable<A>) => AsyncIterable<string>,
): Promise<void> {
  async function* answers(onProgress: OnProgress): AsyncGenerator<A> {
    yield* find(onProgress);
  }
  await withProgress('searching', (onProgress) => out.write(format(answers(onProgress))));
  if (json) printJson({ out: out.path, answers: count });
  else console.log(`${description}\nWrote ${readable(count)} answers to ${printable(out.path)}`);
}
