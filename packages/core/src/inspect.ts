/** The method that `console.log` looks for in Node, Bun and Deno. */
export const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** That method's arguments. */
export type InspectCall = [
  depth: number | null,
  options: { maxArrayLength?: number | null },
  inspect: (value: unknown, options: object) => string,
];

/** The queues that are being shown. An item may lead back to its queue. */
const shown: object[] = [];

/**
 * Shows a queue as `console.log` shows a `Set` or a `Map`.
 * `first(count)` gives at least that many rows in leaving order, each `[item]` or `[item, priority]`.
 */
export function inspectQueue(
  queue: { size: number },
  [depth, options, inspect]: InspectCall,
  first: (count: number) => unknown[][],
): string {
  const { name } = queue.constructor;
  const { size } = queue;
  if ((depth ??= Infinity) < 0 || shown.includes(queue)) return `[${name}]`;
  const count = Math.min(size, options.maxArrayLength ?? size);
  const inner = { ...options, depth: depth - 1 };
  shown.push(queue);
  try {
    const rows = first(count)
      .slice(0, count)
      .map((row) => row.map((value) => inspect(value, inner)).join(' => '));
    if (count < size) rows.push(`... ${size - count} more item${size - count > 1 ? 's' : ''}`);
    const line = rows.join(', ');
    const body = /\n|.{73}/.test(line) ? `\n${rows.join(',\n').replace(/^/gm, '  ')}\n` : line && ` ${line} `;
    return `${name}(${size}) {${body}}`;
  } finally {
    shown.pop();
  }
}
