import {
  accessSync,
  type BigIntStats,
  constants,
  createWriteStream,
  fstatSync,
  realpathSync,
  statSync,
} from 'node:fs';
import { rename, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { getSystemErrorMap } from 'node:util';

/** A path that cannot be examined is left for the read or the write to explain. */
function identify(path: string): BigIntStats | undefined {
  try {
    return path === '-' ? fstatSync(0, { bigint: true }) : statSync(path, { bigint: true });
  } catch {
    return undefined;
  }
}

function cannotWrite(out: string, what: string, cause: unknown): Error {
  const { errno = 0, message } = cause as NodeJS.ErrnoException;
  return new Error(`${out}: cannot write ${what}: ${getSystemErrorMap().get(errno)?.[1] ?? message}`, {
    cause,
  });
}

/** A file that a command is to write. It is checked before the work starts, since that may take long. */
export class OutFile {
  /** Refuses a path that is one of the `inputs`, under whatever name or link. `what` is what messages call the content. */
  constructor(
    readonly path: string,
    private readonly what: string,
    inputs: (string | undefined)[],
  ) {
    if (path === '-' || path === '') throw new RangeError('--out needs the name of a file');
    const target = identify(path);
    for (const source of inputs.map((input) => (input === undefined ? undefined : identify(input)))) {
      if (target?.isFile() && target.dev === source?.dev && target.ino === source.ino)
        throw new RangeError(`${path}: --out would overwrite the input; choose another file`);
    }
    try {
      if (target?.isDirectory()) throw new Error('it is a directory');
      accessSync(target ? path : dirname(path), constants.W_OK);
    } catch (cause) {
      throw cannotWrite(path, what, cause);
    }
  }

  /** Writes text as it comes. */
  async write(parts: Iterable<string> | AsyncIterable<string>): Promise<void> {
    try {
      await pipeline(parts, createWriteStream(this.path));
    } catch (cause) {
      // The text may come from a search that has failed.
      throw (cause as NodeJS.ErrnoException).code ? cannotWrite(this.path, this.what, cause) : cause;
    }
  }

  /** Writes under a temporary name and then renames, so that the path holds the old file or the new one, whole. */
  async replace(bytes: Uint8Array, signal: AbortSignal): Promise<void> {
    const old = identify(this.path);
    const target = old?.isFile() ? realpathSync(this.path) : this.path;
    const temporary = join(dirname(target), `.pq-${crypto.randomUUID()}.tmp`);
    try {
      // A pipe or a device must stay what it is.
      if (old && !old.isFile()) return await writeFile(target, bytes, { signal });
      await writeFile(temporary, bytes, {
        flag: 'wx',
        flush: true,
        mode: Number(old?.mode ?? 0o666),
        signal,
      });
      signal.throwIfAborted();
      await rename(temporary, target);
    } catch (cause) {
      await rm(temporary, { force: true });
      throw cannotWrite(this.path, this.what, cause);
    }
  }
}
