import { type Command, Option } from 'commander';
import { names, number } from '../arguments.js';

/** Adds the flags that say how to read a graph or a map. */
export function withReadingFlags(command: Command): Command {
  return command
    .optionsGroup('Reading the file:')
    .option('--undirected', 'let every edge lead both ways, whatever the file says')
    .option(
      '--format <name>',
      'table, matrix, dimacs, tntp, networkx, matrix-market or moving-ai (default: from the content)',
    )
    .option('--columns <from,to,weight>', "a table's columns, by heading or by position from 1", names)
    .option('--decimal <mark>', "a table's decimal mark, . or , (default: from the numbers)")
    .addOption(
      new Option('--profile <name>', 'who travels on a map (default: car)').choices(['car', 'bike', 'foot']),
    )
    .option('--fastest', 'on a map, take the fastest route and not the shortest')
    .option('--no-restrictions', "ignore a map's turn restrictions")
    .option('--oneway <field>', "the property that holds the direction of GeoJSON's lines")
    .addOption(
      new Option('--all-oneway', 'let every line of GeoJSON lead only as it is drawn').conflicts('oneway'),
    )
    .option('--join <metres>', "join the ends of GeoJSON's lines to any line this close", number)
    .option('--max-nodes <N>', 'raise the limit of 50 million nodes', number)
    .option('--max-arcs <N>', 'raise the limit of 200 million arcs', number);
}

export function maxSnapFlag(): Option {
  return new Option('--max-snap <metres>', 'how far a position may be from a road (default: 5000)').argParser(
    number,
  );
}

export function latLonFlag(): Option {
  return new Option(
    '--lat-lon',
    'positions have the latitude first, unless headings say; output is unchanged',
  );
}
