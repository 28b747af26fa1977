// Which queues fit a user's needs. That follows from each one's traits and costs.
import { type Listing, splitCatalog } from '@pq/bench/internal';
import type { Trait } from '@pq/core';

export type Size = 'dozens' | 'thousands' | 'millions';

/**
 * `monotone` and `integer` are what the user can promise. The other traits are what the user asks for,
 * as are `ownOrder`, for items that are compared and have no priority, and `onDisk`.
 */
export type Needs = Partial<Record<Trait | 'ownOrder' | 'onDisk', boolean>> & { size: Size };

export interface Advice {
  /** The everyday queues that fit. The recommendation comes first. */
  picks: Listing[];
  /** The other queues that fit. */
  forStudy: Listing[];
  /** Those that do not, by the first objection to each. */
  ruledOut: Map<string, Listing[]>;
}

/** What a class can do beyond the traits of a spec, some of it through its options. */
const ABILITIES: Record<string, Partial<Needs>> = {
  Heap: { ownOrder: true, stable: true },
  KeyedHeap: { addressable: true, ownOrder: true, stable: true },
  'indexed-heap': { ownOrder: true, stable: true },
  ExternalSequenceHeap: { onDisk: true },
};

function objection({ name, traits = {}, costs }: Listing['spec'], needs: Needs): string | undefined {
  const can = { ...traits, ...ABILITIES[name] };
  const takes = (bound: string): boolean => [costs?.push, costs?.pop].some((cost) => cost?.startsWith(bound));
  if (needs.ownOrder && !can.ownOrder) return 'Needs a number for a priority';
  if (needs.addressable && !can.addressable) return 'Cannot change a priority';
  if (needs.stable && !can.stable) return 'Ties leave in any order';
  if (needs.meldable && !can.meldable) return 'Cannot meld';
  if (needs.onDisk && !can.onDisk) return 'Keeps every entry in memory';
  if (can.monotone && !needs.monotone) return 'Priorities must only rise';
  if (can.integer && !needs.integer) return 'Priorities must be whole numbers';
  if ((needs.size !== 'dozens' && takes('O(n)')) || (needs.size === 'millions' && takes('O(√n)')))
    return `Too slow for ${needs.size}`;
  return undefined;
}

export function advise(catalog: Listing[], needs: Needs): Advice {
  const ruledOut = new Map<string, Listing[]>();
  function fits(entry: Listing): boolean {
    const reason = objection(entry.spec, needs);
    if (reason !== undefined) ruledOut.set(reason, [...(ruledOut.get(reason) ?? []), entry]);
    return reason === undefined;
  }
  const all = splitCatalog(catalog);
  const picks = all.picks.filter(fits);
  // The picks come best first, except that on dozens of entries a plain heap is as fast, and a third of the code.
  const plain = picks.findIndex(({ spec }) => spec.name === 'dary-heap');
  if (needs.size === 'dozens' && plain >= 0) picks.unshift(...picks.splice(plain, 1));
  return { picks, forStudy: all.forStudy.filter(fits), ruledOut };
}
