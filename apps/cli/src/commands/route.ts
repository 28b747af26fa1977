import { createRequire } from 'node:module';
import { type Command, Option } from 'commander';
import { cutoff, number, repeated } from '../arguments.js';
import { latLonFlag, maxSnapFlag, withReadingFlags } from './reading.js';

/** A route needs over a hundred modules. Where `require` can load them, it is about a fifth quicker than `import()`. */
async function loadRoute(): Promise<typeof import('../route/route.js')> {
  if (process.features.require_module) return createRequire(import.meta.url)('../route/route.js');
  return import('../route/route.js');
}

export function addRoute(program: Command): void {
  const command = program
    .command('route')
    .description('find shortest paths in a graph file or a map, or in a generated road network')
    .argument('[file]', 'a graph file, a map or a prepared file; - for standard input')
    .option('--from <node>', 'where to start; on a map, longitude,latitude')
    .option('--to <node>', 'where to end; without it, everywhere')
    .addOption(
      new Option(
        '--queries <file>',
        'answer each query in a table of from and to, or a .ss, .p2p or .scen file',
      ).conflicts(['from', 'to']),
    )
    .option(
      '--avoid <what>',
      'nodes to keep out of; on a map, way/ID or a position; may be repeated',
      repeated,
    )
    .option('--cutoff <limit>', 'reach no farther than this; with --fastest, a time such as 10min', cutoff)
    .addOption(latLonFlag())
    .addOption(maxSnapFlag())
    .option('--workers <N>', 'the most threads for --queries (default: one for each core)', number)
    .option('--queue <name>', 'the queue to search with; see "pq list" (default: hot-queue)')
    .option(
      '--out <file>',
      'write the distances as CSV; on a map, the routes as GeoJSON, or with --queries, either',
    )
    .option('--json', 'print JSON')
    .action(async (file, options) => (await loadRoute()).route(file, options));
  withReadingFlags(command);
}
