/**
 * The `worker.js` beside the module at `url`, whose file is called `name`. It is the built one, whether that runs from
 * src or from dist. A bundler moves a module away from its worker, and there is then none.
 */
export function workerBeside(url: string | undefined, name: string): URL | undefined {
  const isInPlace = RegExp(`/(src|dist)/node/${name}\\.[jt]s(\\?|$)`).test(url ?? '');
  return isInPlace ? new URL('../../dist/node/worker.js', url) : undefined;
}
