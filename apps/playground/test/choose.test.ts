import { createRequire } from 'node:module';
import { catalog } from '@pq/bench/catalog';
import { splitCatalog } from '@pq/bench/internal';
import { describe, expect, it } from 'vitest';
import { advise } from '../src/choose/advice.js';
import { snippetFor } from '../src/choose/snippet.js';

function fitting(needs, entries = catalog) {
  const { picks, forStudy } = advise(entries, needs);
  return [...picks, ...forStudy].map(({ spec }) => spec.name);
}

describe('advise', () => {
  it.each([
    [{ size: 'millions' }, 'quick-heap'],
    [{ size: 'millions', monotone: true }, 'quick-heap'],
    [{ size: 'thousands', ownOrder: true }, 'Heap'],
    [{ size: 'thousands', addressable: true }, 'KeyedHeap'],
    [{ size: 'thousands', addressable: true, stable: true }, 'KeyedHeap'],
    [{ size: 'thousands', addressable: true, monotone: true }, 'KeyedHeap'],
    [{ size: 'thousands', addressable: true, ownOrder: true }, 'KeyedHeap'],
    [{ size: 'dozens' }, 'dary-heap'],
    [{ size: 'dozens', stable: true }, 'Heap'],
    [{ size: 'millions', onDisk: true }, 'ExternalSequenceHeap'],
    [{ size: 'dozens', meldable: true }, 'pairing-heap'],
    [{ size: 'dozens', meldable: true, stable: true }, undefined],
  ])('recommends for %o: %s', (needs, name) => {
    expect(fitting(needs)[0]).toBe(name);
  });

  it.each([
    ['hot-queue', { monotone: true }, {}],
    ['radix-heap', { monotone: true, integer: true }, { monotone: true }],
    ['linear-list', { size: 'dozens' }, {}],
    ['two-list', {}, { size: 'millions' }],
  ])('admits %s for %o, and not for %o', (name, admitted, refused) => {
    expect(fitting({ size: 'thousands', ...admitted })).toContain(name);
    expect(fitting({ size: 'thousands', ...refused })).not.toContain(name);
  });

  it('recommends a new queue from its spec alone', () => {
    const added = { package: '@pq/new', spec: { name: 'new', traits: { meldable: true, stable: true } } };
    expect(fitting({ size: 'millions', meldable: true, stable: true }, [...catalog, added])).toEqual(['new']);
  });
});

describe('snippetFor', () => {
  // The catalog's package is the one that depends on every queue.
  const load = createRequire(createRequire(import.meta.url).resolve('@pq/bench/package.json'));
  const bare = { ...catalog[0], spec: { name: catalog[0].spec.name } };

  const { picks, forStudy } = splitCatalog(catalog);

  it.each(['Heap', 'KeyedHeap'])('makes %s stable only when asked', (name) => {
    const entry = picks.find(({ spec }) => spec.name === name);
    expect(snippetFor(entry, { stable: true })).toContain('stable: true');
    expect(snippetFor(entry)).not.toContain('stable');
  });

  it.each([...picks, ...forStudy, bare])('writes code that does what it says for $spec.name', (entry) => {
    for (const needs of [{}, { ownOrder: true, stable: true }]) {
      const body = snippetFor(entry, needs)
        .replace(/^import (.*) from (.*);/, 'const $1 = load($2);')
        .replace(/(.*); \/\/ => (.*)$/, 'return [$1, $2];');
      const [actual, stated] = new Function('load', body)(load);
      expect(actual).toBe(stated);
    }
  });
});
