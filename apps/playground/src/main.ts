// Shows the page that the address names, as `#page` or `#page/argument`. A page's code loads on its first visit.
import { byId, messageOf } from './dom.js';

const PAGES: Record<string, () => Promise<unknown>> = {
  choose: async () => (await import('./choose/page.js')).enter(location.hash.split('/')[1]),
  race: async () => (await import('./race/page.js')).enter(location.hash.split('/')[1]),
  route: () => import('./route/page.js'),
};

async function showPage(event?: HashChangeEvent): Promise<void> {
  const [asked] = location.hash.slice(1).split('/');
  const current = Object.hasOwn(PAGES, asked) ? asked : 'choose';
  for (const link of document.querySelectorAll<HTMLAnchorElement>('nav a')) {
    const name = link.hash.slice(1);
    link.ariaCurrent = name === current ? 'page' : null;
    byId(`${name}-page`).hidden = name !== current;
    if (name === current) document.title = `${link.text} · pq playground`;
  }
  if (event !== undefined) byId(`${current}-page`).querySelector('h1')?.focus();
  try {
    await PAGES[current]();
  } catch (error) {
    byId('page-error').textContent = `This page could not start: ${messageOf(error)}`;
  }
}

addEventListener('hashchange', showPage);
// No form leaves the page, even before its code has loaded.
addEventListener('submit', (event) => event.preventDefault());
void showPage();
