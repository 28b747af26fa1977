import type { Command } from 'commander';
import { number, repeated } from '../arguments.js';
import { latLonFlag, maxSnapFlag, withReadingFlags } from './reading.js';

export function addMatrix(program: Command): void {
  const command = program
    .command('matrix')
    .description('find the distance from each source to each target')
    .argument('<file>', 'a graph file, a map or a prepared file; - for standard input')
    .requiredOption('--sources <file>', 'one node a line; on a map, a table of positions, or GeoJSON points')
    .option('--targets <file>', 'the same (default: the sources)')
    .option('--names <column>', 'on a map, label the places by this column or property')
    .option('--pairs', 'write a row for each pair; on a map, with its travel time')
    .option('--nearest', "the same, with only each source's nearest target")
    .option('--avoid <what>', 'on a map, a road to keep off: way/ID or a position; may be repeated', repeated)
    .addOption(latLonFlag())
    .option('--out <file.csv>', 'write the table there (default: standard output)')
    .option(
      '--workers <N>',
      'the most threads, on a graph that is not prepared (default: one for each core)',
      number,
    )
    .addOption(maxSnapFlag())
    .option('--json', 'print JSON')
    .action(async (file, options) => (await import('../route/matrix.js')).matrix(file, options));
  withReadingFlags(command);
}
