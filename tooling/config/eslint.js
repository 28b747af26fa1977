import { readdirSync } from 'node:fs';
import { builtinModules } from 'node:module';
import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import noCycle from './no-cycle.js';

const packages = readdirSync(new URL('../../packages', import.meta.url));
const JOBS = ['tables', 'graph', 'hierarchy', 'maps', 'sim', 'redis'];
const queues = packages.filter((name) => !['core', 'contract', 'bench', ...JOBS].includes(name));

/**
 * The packages that each package's source may import. Any other is a queue, and has `core` alone.
 * @type {Record<string, string[]>}
 */
const MAY_IMPORT = {
  core: [],
  'hot-queue': ['core', 'buckets', 'heaps'],
  tables: ['core'],
  graph: ['core', 'tables', ...queues],
  hierarchy: ['core', 'graph', ...queues],
  maps: ['core', 'tables', 'graph', 'hierarchy', ...queues],
  redis: ['core', ...queues],
  sim: ['core', ...queues],
  bench: ['core', 'contract', ...JOBS, ...queues],
};

const NODE_ONLY = {
  regex: `^(node:|(${builtinModules.join('|')})$)|/node(/|$)`,
  message: 'Code that needs Node lives in src/node/, behind its own subpath.',
};
const THIRD_PARTY = { regex: '^(?!\\.|@pq/|node:)', message: 'Queues have no third-party dependencies.' };
const BY_PATH = {
  regex: `^(\\.\\./)+((packages|apps|tooling)/|(${packages.join('|')})/(src|dist)/)`,
  message: 'Import another package by its name.',
};

/**
 * @param {string} name
 * @returns {import('eslint').Linter.Config[]}
 */
function importRules(name) {
  const allowed = MAY_IMPORT[name] ?? ['core'];
  const direction = {
    regex: `^@pq/(?!(${allowed.join('|')})(/|$))`,
    message: `Imports run one way: ${name} may import ${allowed.join(', ') || 'no other package'}.`,
  };
  const anywhere = [direction, BY_PATH, ...(name === 'core' || queues.includes(name) ? [THIRD_PARTY] : [])];
  const portable = name === 'bench' ? anywhere : [...anywhere, NODE_ONLY];
  return [
    {
      files: [`packages/${name}/src/**`],
      rules: { 'no-restricted-imports': ['error', { patterns: portable }] },
    },
    {
      files: [`packages/${name}/src/node/**`],
      rules: { 'no-restricted-imports': ['error', { patterns: anywhere }] },
    },
  ];
}

export default defineConfig(
  globalIgnores(['**/dist/', 'release/']),
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  { files: ['**/src/**/*.ts'], rules: { '@typescript-eslint/explicit-function-return-type': 'error' } },
  {
    files: ['**/src/**/*.ts'],
    plugins: { pq: { rules: { 'no-cycle': noCycle } } },
    rules: { 'pq/no-cycle': 'error' },
  },
  packages.flatMap(importRules),
);
