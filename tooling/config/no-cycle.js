// An ESLint rule: no circle of imports among the files of a package. Unlike the usual plugins, it counts types too.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import typescript from 'typescript';

/** @type {Map<string, string[]>} */
const known = new Map();

/**
 * @param {string} file
 * @returns {string[]} The source files that it imports by a relative path.
 */
function importsOf(file) {
  if (!known.has(file)) {
    const paths = typescript
      .preProcessFile(readFileSync(file, 'utf8'))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => resolve(dirname(file), fileName.replace(/\.js$/, '.ts')));
    known.set(file, paths.filter(existsSync));
  }
  return known.get(file) ?? [];
}

/**
 * @param {string} start
 * @returns {string[] | undefined} The shortest chain of imports that leads back to it.
 */
function circleFrom(start) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    for (const next of importsOf(file)) {
      if (next === start) return [...chain, start];
      if (!chains.has(next)) chains.set(next, [...chain, next]);
    }
  }
  return undefined;
}

/** @type {import('eslint').Rule.RuleModule} */
export default {
  create: (context) => ({
    Program(node) {
      known.delete(context.filename);
      const circle = existsSync(context.filename) ? circleFrom(context.filename) : undefined;
      const names = circle?.map((file) => relative(dirname(context.filename), file));
      if (names) context.report({ node, message: `These files import each other: ${names.join(' → ')}` });
    },
  }),
};
