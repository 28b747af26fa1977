import { publicPackages } from '../../scripts/manifests.js';
import { runPnpm } from './run.js';

/** The full names of these packages, and of all of ours that they need. With none given, every published package. */
export function withDependencies(wanted: string[]): string[] {
  const manifests = new Map(publicPackages().map(({ manifest }) => [manifest.name, manifest]));
  if (wanted.length === 0) return [...manifests.keys()];
  const names = new Set(wanted.map((name) => (name.startsWith('@pq/') ? name : `@pq/${name}`)));
  for (const name of names) {
    const manifest = manifests.get(name);
    if (manifest === undefined) {
      const known = [...manifests.keys()].map((each) => each.slice('@pq/'.length));
      throw new RangeError(`there is no package ${JSON.stringify(name)}; they are ${known.join(', ')}`);
    }
    for (const needed of Object.keys(manifest.dependencies ?? {}))
      if (manifests.has(needed)) names.add(needed);
  }
  return [...names];
}

/** Packs published packages. pnpm turns `workspace:` ranges into versions, and adds the root's licence. */
export function pack(destination: string, names: string[] = withDependencies([])): void {
  const filters = names.map((name) => `--filter=${name}`);
  runPnpm(['pack', '--recursive', ...filters, '--pack-destination', destination]);
}
