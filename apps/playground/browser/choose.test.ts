import { catalog } from '@pq/bench/catalog';
import { expect, it } from 'vitest';
import { STRICT_POLICY } from './chromium.js';
import { useSite } from './visit.js';

const visit = useSite(STRICT_POLICY);
const picked = (page) => page.locator('#pick h2').textContent();
const fitting = (page) => page.locator('#fitting code').allTextContents();

it('opens on the few to pick from, with every other queue folded away', async () => {
  const page = await visit('');
  expect(await picked(page)).toBe('quick-heap');
  expect((await fitting(page)).slice(0, 3)).toEqual(['quick-heap', 'Heap', 'KeyedHeap']);
  expect(await page.locator('#for-study code').first().isVisible()).toBe(false);
  const listed = await page.locator('#fitting code, #for-study code, #ruled-out code').allTextContents();
  const names = [...catalog.map(({ spec }) => spec.name), 'Heap', 'KeyedHeap', 'ExternalSequenceHeap'];
  expect(listed.sort()).toEqual(names.sort());
});

it('narrows to a recommendation, with its costs', async () => {
  const page = await visit('#choose');
  await picked(page);
  await page.getByLabel('Changing priorities').check();
  expect(await picked(page)).toBe('KeyedHeap');
  await page.getByLabel('Melding').check();
  expect(await fitting(page)).toEqual(['pairing-heap']);
  expect(await page.locator('#for-study code').allTextContents()).toEqual([
    'binomial-heap',
    'fibonacci-heap',
  ]);
  expect(await page.textContent('#pick .costs')).toContain('meldO(1) worst');
  await page.getByLabel('Stable ties').check();
  expect(await picked(page)).toBe('No queue does all that');
});

it('keeps its ticks in the address, and links to a manual', async () => {
  const page = await visit('#choose');
  await picked(page);
  for (const need of ['Changing priorities', 'An order of my own']) await page.getByLabel(need).check();
  await page.reload();
  expect(await picked(page)).toBe('KeyedHeap');
  expect(await page.textContent('#pick pre')).toMatch(/compare[^]*delete/);
  const manual = await page.getByRole('link', { name: 'Its manual' }).evaluate(({ href }) => href);
  expect(await (await page.request.get(manual)).text()).toContain('# @pq/heaps');
});

it('copies the snippet of any queue, and carries that queue to the race', async () => {
  const page = await visit('', { permissions: ['clipboard-read', 'clipboard-write'] });
  await page.getByText('Ruled out').click();
  await page.getByRole('button', { name: 'radix-heap' }).click();
  await page.getByRole('button', { name: 'Copy' }).click();
  await page.getByText('Copied').waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain(
    "import { RadixHeap } from '@pq/buckets';",
  );
  await page.getByRole('link', { name: 'Race it' }).click();
  await expect.poll(() => page.getByLabel('radix-heap').isChecked()).toBe(true);
});

it('works by keyboard alone', async () => {
  const page = await visit('');
  await picked(page);
  // Three links, then the second need.
  for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Space']) await page.keyboard.press(key);
  expect(await picked(page)).toBe('Heap');
  for (const key of [...Array(6).fill('Tab'), 'ArrowLeft']) await page.keyboard.press(key);
  expect(await page.locator('#for-study code').allTextContents()).toContain('linear-list');
});

it.each([
  ['choose', '#fitting li'],
  ['race', '#race-chart svg'],
  ['route', '#map[aria-busy=false]'],
])('fits %s on a small phone, in light and in dark', async (name, drawn) => {
  const page = await visit(`#${name}`, { viewport: { width: 320, height: 640 } });
  await page.waitForSelector(drawn);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
  const red = () => page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));
  expect(await red()).toBeGreaterThan(200);
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await red()).toBeLessThan(50);
});
