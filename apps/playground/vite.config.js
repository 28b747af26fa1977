import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vite';

const PACKAGES = new URL('../../packages/', import.meta.url);

export default defineConfig({
  // Relative addresses, so that the site works from any folder.
  base: './',
  // A module worker can load each peer on demand.
  worker: { format: 'es' },
  plugins: [
    {
      // The site asks for nothing from elsewhere, so it carries the READMEs that it links to.
      name: 'manuals',
      generateBundle() {
        for (const name of readdirSync(PACKAGES).filter((each) => !each.startsWith('.'))) {
          const text = readFileSync(new URL(`${name}/README.md`, PACKAGES), 'utf8');
          // The byte order mark tells a browser the encoding, whatever the host says.
          this.emitFile({ type: 'asset', fileName: `manual/${name}.txt`, source: `\uFEFF${text}` });
        }
      },
    },
  ],
});
