// `npm run pack NAME…`: writes to release/ the tarballs that these packages need, or all, and prints the install line.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../scripts/workspace.js';
import { pack, withDependencies } from '../pack.js';
import { runPnpm } from '../run.js';

const names = withDependencies(process.argv.slice(2));
const release = join(root, 'release');
rmSync(release, { recursive: true, force: true });
console.error(`pq: building and packing ${names.join(', ')}…`);
runPnpm(['exec', 'turbo', 'run', 'build', ...names.map((name) => `--filter=${name}`)]);
pack(release, names);

const quoted = (path: string): string => (/^[\w/.@-]+$/.test(path) ? path : `"${path}"`);
console.error('pq: run this in your project:');
console.log(['npm install', ...readdirSync(release).map((file) => quoted(join(release, file)))].join(' '));
