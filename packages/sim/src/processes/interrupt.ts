import { show } from '@pq/core/internal';

/** Thrown inside a process that is interrupted or preempted. */
export class Interrupt extends Error {
  override readonly name: string = 'Interrupt';
  /** A `Preemption` if a resource was taken, or else what was given to `interrupt`, which can be any value or none. */
  declare cause?: unknown;

  constructor(cause?: unknown) {
    super(`the process was interrupted${cause === undefined ? '' : `: ${show(cause)}`}`, { cause });
  }
}

/** An `Interrupt` that the library raises. It has no stack trace, which would cost more than ten events do. */
export function tracelessInterrupt(message: string, cause: unknown): Interrupt {
  const interrupt = Object.create(Interrupt.prototype);
  interrupt.name = 'Interrupt';
  interrupt.message = message;
  interrupt.cause = cause;
  return interrupt;
}
