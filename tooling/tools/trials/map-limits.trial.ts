import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { root } from '../../scripts/workspace.js';

it('passes over or refuses a huge feature or way in a heap of 256 MB', () => {
  const script = `
      import { readMap } from '@pq/maps/node';
      async function* file(start, piece, megabytes, end) {
        const chunk = Buffer.from(piece.repeat(1e6 / piece.length));
        yield Buffer.from(start);
        for (let i = 0; i < megabytes; i++) yield chunk;
        yield Buffer.from(end);
      }
      const feature = (type) => '{"type":"Feature","properties":{},"geometry":{"type":"' + type + '","coordinates":[[';
      const road = '[0,0]]]}}{"type":"LineString","coordinates":[[0,0],[1,0]]}';
      for (const chunks of [
        file(feature('Polygon'), '[1.234567,42.345678],', 71, road),
        file(feature('MultiLineString'), '[1.234567,42.345678],', 141, road),
        file('{"type":"Feature","properties":{"a":[', '[],', 20, '0]}}'),
        file('<osm><way id="1">', '<nd ref="1234567890"/>'.padEnd(200), 141, '</way></osm>'),
      ]) console.log(await readMap(chunks).then((map) => map.graph.edgeCount, (error) => /limit of \\d+ MiB/.exec(error.message)[0]));`;
  const args = ['--max-old-space-size=256', '--input-type=module', '--eval', script];
  expect(execFileSync(process.execPath, args, { cwd: join(root, 'packages/maps'), encoding: 'utf8' })).toBe(
    '1\nlimit of 128 MiB\nlimit of 8 MiB\nlimit of 128 MiB\n',
  );
});
