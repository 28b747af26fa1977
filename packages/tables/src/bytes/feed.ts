import type { FileError } from '../file-error.js';

export interface FileOptions {
  /** What errors call the file. */
  name?: string;
}

/** A refusal of another line than the one being read. */
export class LineError extends RangeError {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

/** Takes a file's unzipped bytes, in chunks of any size. It refuses them with a `RangeError`. */
export interface Feed<R> {
  /** What errors call the file, and their class. */
  readonly file: string;
  readonly Fault: typeof FileError;
  /** The line that has been reached, if the file has lines. */
  readonly line?: number | undefined;
  write(chunk: Uint8Array): void;
  end(): R;
}

/** Runs a step, and adds the file and the line to a `RangeError` from it. */
export function locating<V>(feed: Feed<unknown>, step: () => V): V {
  try {
    return step();
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new feed.Fault(feed.file, cause instanceof LineError ? cause.line : feed.line, cause.message, {
      cause,
    });
  }
}

/** Runs a step that is about an earlier line than the one being read. */
export function atLine<V>(line: number, step: () => V): V {
  try {
    return step();
  } catch (error) {
    throw error instanceof RangeError && !(error instanceof LineError)
      ? new LineError(line, error.message)
      : error;
  }
}
