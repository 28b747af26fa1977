import { gzipSync } from 'node:zlib';
import { dataFolder, dataPath, expectedSearches, osmPbf } from '@pq/testing';
import { describe, expect, it } from 'vitest';
import { STRICT_POLICY } from './chromium.js';
import { useSite } from './visit.js';

const SQUARE = 'p sp 4 4\na 1 2 10\na 2 3 10\na 3 4 10\na 1 4 50\n';
const CORNERS = 'p aux sp co 4\nv 1 0 0\nv 2 0 9\nv 3 9 9\nv 4 9 0\n';
const GRID = 'type octile\nheight 3\nwidth 3\nmap\n.@.\n.@.\n...\n';

const file = (name, content) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content),
});
const ends = async (page) => [await page.inputValue('#from'), await page.inputValue('#to')];
const reached = (page) => page.locator('.search b').allTextContents();

/** Waits for the search and the drawing, and returns the status. */
async function settled(page) {
  await page.waitForSelector('#route-page[aria-busy=false] #map[aria-busy=false]', { state: 'attached' });
  return page.textContent('#route-status');
}

async function open(page, ...files) {
  await settled(page);
  await page.setInputFiles('#files', files);
  return settled(page);
}

async function route(page, from, to) {
  await page.fill('#from', from);
  await page.fill('#to', to);
  await page.press('#to', 'Enter');
  return settled(page);
}

/** Clicks this far from the centre of the map. */
async function click(page, right, down) {
  const { width, height } = await page.locator('#map').boundingBox();
  await page.click('#map', { position: { x: width / 2 + right, y: height / 2 + down } });
  return settled(page);
}

/** How many of the map's pixels have about the colour of this CSS variable. */
function pixels(page, variable) {
  return page.$eval(
    '#map',
    (canvas, name) => {
      const channels = getComputedStyle(canvas).getPropertyValue(name).match(/\w\w/g);
      const colour = channels.map((hex) => parseInt(hex, 16));
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      let count = 0;
      for (let i = 0; i < data.length; i += 4)
        count += colour.every((value, j) => Math.abs(data[i + j] - value) < 8);
      return count;
    },
    variable,
  );
}

describe('the Route page', () => {
  const visit = useSite();

  it('draws the area of each search on a generated map, and hides one on request', async () => {
    const page = await visit('#route');
    expect(await settled(page)).toMatch(/^Distance /);
    for (const colour of ['--dijkstra', '--bidirectional', '--astar', '--hierarchy', '--ink'])
      expect(await pixels(page, colour), colour).toBeGreaterThan(200);
    await page.getByLabel('A*').uncheck();
    await expect.poll(() => pixels(page, '--astar')).toBe(0);
    await page.getByRole('button', { name: 'Caves' }).click();
    expect(await settled(page)).toMatch(/^Distance /);
    expect(await page.textContent('#graph-name')).toBe('Caves');
  });

  it('routes between two clicks on a grid', async () => {
    const page = await visit('#route');
    await open(page, file('u.map', GRID));
    expect(await click(page, -180, -180)).toBe('Now pick where to go.');
    expect(await click(page, 180, -180)).toBe('Distance 6, over 6 edges.');
    expect(await ends(page)).toEqual(['0,0', '2,0']);
  });

  it('picks both ends by keyboard', async () => {
    const page = await visit('#route');
    await open(page, file('u.map', GRID));
    const keys = [...Array(5).fill('ArrowLeft'), 'Enter', '+', ...Array(20).fill('ArrowRight'), 'Enter'];
    for (const key of keys) await page.press('#map', key);
    expect(await settled(page)).toBe('Distance 4, over 4 edges.');
    expect(await ends(page)).toEqual(['0,1', '2,1']);
  });

  it('gains a map and A* from a .co file, with north at the top', async () => {
    const page = await visit('#route');
    await open(page, file('square.gr.gz', gzipSync(SQUARE)));
    expect([await page.isVisible('#map'), (await reached(page))[2]]).toEqual([false, '–']);
    await open(page, file('square.co', CORNERS));
    await click(page, -200, 200);
    expect(await click(page, 200, 200)).toBe('Distance 30, over 3 edges.');
    expect(await reached(page)).toEqual(['4', '4', '4', expect.stringMatching(/^[2-4]$/)]);
    await page.getByText('How to read it').click();
    await page.getByLabel('Edges lead both ways').check();
    await settled(page);
    expect(await click(page, 200, 200)).toBe('Now pick where to go.');
    expect(await click(page, -200, 200)).toBe('Distance 30, over 3 edges.');
  });

  it('reads a dropped table, and keeps its names as text', async () => {
    const page = await visit('#route');
    await settled(page);
    const name = '<img src=x onerror=alert(1)>';
    const dataTransfer = await page.evaluateHandle((text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], '<i>trips.csv'));
      return transfer;
    }, `from,to,cost\nOslo,${name},1.5\n${name},Rome,2\n`);
    await page.dispatchEvent('#map', 'drop', { dataTransfer });
    expect(await settled(page)).toBe('Distance 3.5, over 2 edges.');
    expect(await page.locator('#stops li').allTextContents()).toEqual(['Oslo', name, 'Rome']);
    expect(await page.locator('main img, main i').count()).toBe(0);
    expect(await route(page, 'Rome', 'Oslo')).toBe('No path joins these two.');
  });

  it('reads a refused table once told its columns and its decimal mark', async () => {
    const page = await visit('#route');
    await open(page, file('two.csv', 'from;to;cost;time\na;b;9;1,250\n'));
    expect(await page.textContent('#route-error')).toContain('--columns');
    await page.getByText('How to read it').click();
    await page.getByLabel('--columns').fill('1, to, 4');
    await page.getByLabel('--decimal').selectOption(',');
    expect(await settled(page)).toBe('Distance 1.25, over 1 edge.');
  });

  it('shows why it refuses a file or a name, and keeps the open graph', async () => {
    const page = await visit('#route');
    await open(page, file('m.mtx', '%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2 7\n'));
    for (const [message, ...files] of [
      [/bad\.gr, line 2: .*negative/, file('bad.gr', 'p sp 2 1\na 1 2 -3\n')],
      [/not the graph's 2 nodes/, file('square.co', CORNERS)],
      [/bad\.co, line 1/, file('square.gr', SQUARE), file('bad.co', 'nonsense')],
      [/one graph at a time/, file('a.gr', SQUARE), file('b.gr', SQUARE)],
      [/empty\.csv/, file('empty.csv', '')],
    ]) {
      await open(page, ...files);
      expect(await page.textContent('#route-error')).toMatch(message);
      expect(await page.textContent('#graph-name')).toBe('m.mtx');
    }
    await route(page, '1', 'Atlantis');
    expect(await page.textContent('#route-error')).toContain('there is no node "Atlantis"');
    expect(await route(page, '1', '2')).toBe('Distance 7, over 1 edge.');
    expect(await page.isVisible('#route-error')).toBe(false);
  });

  it('keeps the pair through an option or coordinates, and no option for the next file', async () => {
    const page = await visit('#route');
    await open(page, file('square.co', CORNERS));
    expect(await page.textContent('#route-error')).toContain('open its graph too');
    await open(page, file('square.gr', SQUARE));
    expect(await route(page, '3', '2')).toBe('No path joins these two.');
    await page.getByText('How to read it').click();
    await page.getByLabel('Edges lead both ways').check();
    expect(await settled(page)).toBe('Distance 10, over 1 edge.');
    expect(await open(page, file('square.co', CORNERS))).toBe('Distance 10, over 1 edge.');
    expect(await ends(page)).toEqual(['3', '2']);
    expect([await route(page, '3', 'Atlantis'), await reached(page)]).toEqual(['', ['–', '–', '–', '–']]);
    await open(page, file('other.gr', SQUARE));
    expect(await page.isChecked('#undirected')).toBe(false);
  });

  it('shows what the reader had to guess', async () => {
    const page = await visit('#route');
    await open(page, file('gaps.csv', 'from,to,km\nA,NULL,1\nNULL,B,1\n'));
    expect(await page.textContent('#warnings')).toContain('NULL');
  });

  it('builds the hierarchy of a larger graph on request', async () => {
    const page = await visit('#route');
    const arcs = Array.from({ length: 21_000 }, (_, i) => `a ${i + 1} ${i + 2} 1`);
    const before = await open(page, file('long.gr', ['p sp 21001 21000', ...arcs].join('\n')));
    expect((await reached(page))[3]).toBe('–');
    await page.getByRole('button', { name: 'Build the hierarchy' }).click();
    expect(await settled(page)).toBe(before);
    expect(Number((await reached(page))[3])).toBeLessThan(100);
    expect(await page.isVisible('#prepare')).toBe(false);
  });

  it('opens a dropped road map, and routes between two clicks by the chosen profile', async () => {
    // A square of 0.01°, whose south side is a footway.
    const corners = [
      [0, 0],
      [0, 0.01],
      [-0.01, 0.01],
      [-0.01, 0],
    ];
    const extract = osmPbf({
      nodes: corners.map(([lon, lat], i) => ({ id: i + 1, lon, lat })),
      ways: [
        { id: 1, refs: [1, 2, 3, 4], tags: { highway: 'residential' } },
        { id: 2, refs: [4, 1], tags: { highway: 'footway' } },
      ],
    });
    const page = await visit('#route');
    await settled(page);
    const dataTransfer = await page.evaluateHandle(
      (bytes) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], 'square.osm.pbf'));
        return transfer;
      },
      [...extract],
    );
    await page.dispatchEvent('#map', 'drop', { dataTransfer });
    await settled(page);
    expect(await page.textContent('#graph-facts')).toContain('© OpenStreetMap contributors');
    const { width } = await page.locator('#map').boundingBox();
    expect(await click(page, 8 - width / 2, 0)).toBe('Now pick where to go.');
    expect(await click(page, width / 2 - 8, 0)).toMatch(/^Distance 2,2[12]\d m, \d+ min\.$/);
    expect(await pixels(page, '--ink')).toBeGreaterThan(1000);
    expect(await route(page, '-0.01,0', '0,0')).toMatch(/^Distance 3,336 m, \d+ min\.$/);
    expect(await route(page, '40,40', '0,0')).toMatch(/^No route: /);
    await page.getByText('How to read it').click();
    await page.getByLabel('--profile').selectOption('foot');
    await settled(page);
    expect(await route(page, '-0.01,0', '0,0')).toMatch(/^Distance 1,112 m, 1\d min\.$/);

    // An option is for the open map, and for the same pair, even after a refused file.
    await open(page, file('damaged.gr', 'p sp 2 1\na 1'));
    await page.getByLabel('--profile').selectOption('car');
    await page.getByLabel('--fastest').check();
    expect(await settled(page)).toMatch(/^Distance 3,336 m/);
    expect(await page.textContent('#graph-facts')).toContain('fastest by car');
    expect(await route(page, '-0.005,0.015', '0,0')).toContain('The start was moved 556 m');
  });

  it('keeps drawing while it builds a city', async () => {
    const page = await visit('#route');
    await settled(page);
    // A frame comes before the city does: its work is on another thread.
    const meanwhile = await page.evaluate(async () => {
      document.querySelector('[value=city]').click();
      await new Promise(requestAnimationFrame);
      return document.querySelector('#route-status').textContent;
    });
    expect(meanwhile).toBe('Generating the map…');
    expect(await settled(page)).toMatch(/^Distance /);
    expect(await page.textContent('#graph-facts')).toContain('255,025 nodes');
  });
});

describe.skipIf(dataFolder === undefined).each([
  ['with WebAssembly', {}],
  ['under a policy that forbids WebAssembly', STRICT_POLICY],
])('New York, %s', (_, headers) => {
  const visit = useSite(headers);

  it('gives the reference distances', async () => {
    const page = await visit('#route');
    const { file: roads, from, distances } = expectedSearches().find((each) => each.file.includes('.NY.'));
    await open(page, dataPath(roads), dataPath(roads.replace('.gr', '.co')));
    expect(await page.textContent('#graph-facts')).toContain('264,346 nodes');
    const [to, distance] = Object.entries(distances).at(-1);
    expect(await route(page, String(from), to)).toContain(`Distance ${distance.toLocaleString('en')},`);
    expect(await pixels(page, '--astar')).toBeGreaterThan(0);
  });
});
