import { readManifest } from '../scripts/manifests.js';
import { root } from '../scripts/workspace.js';

/** @type {import('knip').KnipConfig} */
export default {
  // A declaration file must be able to name the types in an exported signature.
  ignoreExportsUsedInFile: { interface: true, type: true },
  // The AssemblyScript compiler's input.
  ignore: ['packages/*/assembly/**'],
  workspaces: {
    '.': {
      entry: ['tooling/scripts/{embed-wasm,total}.js', 'tooling/config/vitest.js'],
      // The root's dependencies serve installs by git URL, and the scripts start Turbo by name.
      ignoreDependencies: [...Object.keys(readManifest(root).dependencies ?? {}), 'turbo'],
    },
    // The packages that `pq bench packages` and `pq bench maps` time are loaded by name.
    'packages/bench': {
      entry: ['src/runner/child.ts'],
      ignoreBinaries: ['redis-server'],
      ignoreDependencies: ['geojson-path-finder', 'geokdbush', 'kdbush', 'polylabel', 'rbush', 'rbush-knn'],
    },
    // A thread loads it by its path.
    'packages/graph': { entry: ['src/node/worker.ts'] },
    // AssemblyScript reads some of its constants.
    'packages/quick-heap': { entry: ['src/layout.ts'] },
    'packages/redis': { entry: ['faults/*.test.ts', 'faults/process.js'] },
    'tooling/testing': { ignoreBinaries: ['redis-server'] },
    'apps/playground': { entry: ['browser/ratio.js', 'browser/harness/checks.js'] },
    'tooling/tools': {
      entry: ['src/commands/*.ts', 'trials/*.trial.ts'],
      // These are copied elsewhere before they run.
      ignore: ['template/**', 'trials/programs/**'],
      ignoreDependencies: ['@arethetypeswrong/cli', 'publint'],
    },
  },
};
