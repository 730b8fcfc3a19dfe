import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { jest } from '@jest/globals';
import { Rootline } from '../../examples/storefront/src/rootline.js';
import { draftCalls } from '../drafts/calls.js';
import { adminOf } from '../support/admin.js';
import { openPage, seriousViolations } from '../support/browser.js';
import { DEMO, eventually, ROOT } from '../support/command.js';

const PHONE = { viewport: { width: 375, height: 740 } };

let example;
let shop;
let graphqlUrl;
let admin;

beforeAll(async () => {
  // As the README starts it. In a group of its own, so that a signal reaches npm's children.
  example = spawn('npm', ['run', '-s', 'example'], {
    cwd: ROOT,
    env: { ...process.env, PORT: '0', ROOTLINE_PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
    detached: true,
  });
  let output = '';
  example.stdout.on('data', (text) => (output += text));
  await eventually(() => expect(output).toMatch(/^Token: .*\n/m), 55_000);
  const printed = (label) => new RegExp(`^${label}: (.*)`, 'm').exec(output)[1];
  shop = printed('Shop');
  graphqlUrl = printed('Storefront');
  const post = (_, body, headers) =>
    fetch(printed('Admin API'), {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(body),
    });
  admin = adminOf({ post }, printed('Token'));
});

afterAll(async () => {
  process.kill(-example.pid, 'SIGTERM');
  await once(example, 'close');
});

const get = (path) => fetch(shop + path, { redirect: 'manual' });
const textAt = async (path) => (await get(path)).text();

async function visit(path, options?) {
  const page = await openPage(shop + path, options);
  const main = page.getByRole('main');
  const tiles = main.locator('.grid .card');
  return {
    page,
    main,
    tiles,
    here: () => page.url().slice(shop.length),
    heading: () => page.getByRole('heading', { level: 1 }).innerText(),
    hrefs: (selector) => page.locator(selector).evaluateAll((all) => all.map(({ href }) => href)),
    async follow(name, within = page) {
      await within.getByRole('link', { name }).first().click();
      await page.waitForLoadState();
    },
    /** Accessible, no wider than the window, and with every picture in view drawn. */
    async expectSound() {
      expect(await seriousViolations(page)).toEqual([]);
      expect(await page.evaluate('document.documentElement.scrollWidth - innerWidth')).toBe(0);
      await page.waitForFunction(`[...document.images].every((image) => {
        const { top, left } = image.getBoundingClientRect();
        return image.naturalWidth || !image.checkVisibility() || top > innerHeight || left > innerWidth;
      })`);
    },
  };
}

test('in English on a desktop: from the menu through pages, sorting and facets to a product', async () => {
  const { page, main, tiles, here, heading, hrefs, follow, expectSound } = await visit('/');
  expect(here()).toBe('/en-gb');
  await expectSound();
  await page
    .getByRole('navigation', { name: 'Menu' })
    .locator('summary', { hasText: 'Women' })
    .click();
  await expectSound();
  await follow('Clothing');
  expect(await page.title()).toBe('Clothing for women | Shop online');
  expect(await hrefs('link[rel=canonical]')).toEqual([`${shop}/en-gb/women/clothing`]);
  expect(await hrefs('link[hreflang=de-DE]')).toEqual([`${shop}/de-de/damen/bekleidung`]);
  expect(await hrefs('link[hreflang=en-DE]')).toEqual([`${shop}/en-de/women/clothing`]);
  await expectSound();

  await follow(/^8$/, page.getByRole('navigation', { name: 'Pages' }));
  expect(await tiles.count()).toBe(85 - 7 * 12);
  expect(await hrefs('link[rel=canonical]')).toEqual([`${shop}/en-gb/women/clothing?page=8`]);
  await follow('Lowest price');
  expect(here()).toBe('/en-gb/women/clothing?sort=PRICE_ASC');
  const prices = (await tiles.allInnerTexts()).map((text) => Number(/£([\d.]+)/.exec(text)[1]));
  expect(prices).toHaveLength(12);
  expect(prices).toEqual(prices.toSorted((a, b) => a - b));

  await follow('T-Shirts', main);
  const quill = tiles.filter({ hasText: 'Quill T-shirt' }).locator('img');
  expect(await quill.getAttribute('src')).toBe('/pictures.svg#green-t-shirt');
  await follow(/^Beige \d+$/);
  await follow(/^XL \d+$/);
  expect(await quill.getAttribute('src')).toBe('/pictures.svg#beige-t-shirt');
  expect(await page.locator('meta[name=robots]').getAttribute('content')).toBe('noindex');
  await expectSound();
  await follow('Quill T-shirt');
  expect(await heading()).toBe('Quill T-shirt');
  expect(await main.locator('[aria-current=true]').innerText()).toBe('Beige · XL');
  await expectSound();
});

test('in German on a phone: search, filters, "from" prices and the other language', async () => {
  const { page, main, tiles, here, follow, expectSound } = await visit('/de-de', PHONE);
  await page.getByRole('searchbox').fill('damen mäntle');
  await Promise.all([page.waitForURL(/search/), page.keyboard.press('Enter')]);
  await expectSound();
  await follow(/^Mäntel Damen/, main);
  expect(here()).toBe('/de-de/damen/bekleidung/jacken-und-maentel/maentel');
  const coat = tiles.filter({ hasText: /ab \d/ }).first();
  const name = await coat.locator('b').innerText();
  const euros = async (tile) => Number(/(\d+),\d\d\s€/.exec(await tile.innerText())[1]);
  const lowest = await euros(coat);

  await main.getByText('Filter', { exact: true }).click();
  const sizes = main.locator('section', { has: page.getByRole('heading', { name: 'Größe' }) });
  expect((await sizes.innerText()).match(/\b[XSML]+\b/g)).toEqual(['XS', 'S', 'M', 'L', 'XL']);
  await follow(/^XL \d+$/);
  const inXL = tiles.filter({ hasText: name });
  expect(await euros(inXL)).toBe(lowest + 5);
  expect(await inXL.innerText()).not.toMatch(/ab \d/);
  await expectSound();
  await follow('English (Germany)');
  expect(here()).toBe('/en-de/women/clothing/jackets-and-coats/coats');
});

test.each([
  ['/en-gb/women/frocks?sort=NEWEST', 301, '/en-gb/women/clothing/dresses?sort=NEWEST'],
  ['/en-gb/WOMEN/', 301, '/en-gb/women'],
  ['/en-gb/women/capes', 404, null],
  ['/en-gb/women?page=99', 404, null],
  ['/en-gb/women?page=-1&sort=x&f.size=nothing&utm_source=mail', 200, null],
  ['/en-gb/-/product/%E0', 400, null],
  ['/xx-xx/women', 404, null],
])('%s answers %d', async (path, status, location) => {
  const response = await get(path);
  expect([response.status, response.headers.get('location')]).toEqual([status, location]);
});

test('the sitemap is well-formed, and lists the pages of every country and language', async () => {
  const { page } = await visit('/en-gb');
  const urls = await page.evaluate(
    (xml) => {
      const parsed = new DOMParser().parseFromString(xml, 'application/xml');
      return [...parsed.querySelectorAll('urlset > url > loc')].map((loc) => loc.textContent);
    },
    await textAt('/sitemap.xml'),
  );
  const paths = urls.map((url) => url.slice(shop.length));
  expect(new Set(paths.map((path) => path.split('/')[1])).size).toBe(6);
  expect(paths).toContain('/fr-ch/montagne-et-neige');
  expect(paths).not.toContain('/en-gb/campaigns');
  for (const path of paths.filter((_, index) => index % 40 === 0)) {
    expect([path, (await get(path)).status]).toEqual([path, 200]);
  }
});

test('every picture of the demo is drawn', async () => {
  const svg = await textAt('/pictures.svg');
  const shown = [...readFileSync(DEMO, 'utf8').matchAll(/"\/pictures\.svg#([^"]+)"/g)];
  const used = [...svg.matchAll(/href="#([^"]+)"/g)];
  expect(shown).not.toEqual([]);
  const ids = [...shown, ...used].map(([, id]) => id);
  expect(ids.filter((id) => !svg.includes(`id="${id}"`))).toEqual([]);
});

test('a webhook purges the pages that show a renamed category, whose name stays text', async () => {
  const name = '<img src=x> "Bäder" & Spa';
  const pages = ['/en-gb/home', '/en-gb/home/bathroom/towels', '/de-de/wohnen/bad'];
  const before = await Promise.all(pages.map(textAt));
  expect(before[2]).toContain('/en-gb/home/bathroom"');
  expect((await fetch(`${shop}/webhook`, { method: 'POST', body: '{}' })).status).toBe(401);
  await admin.write('categoryUpdate', { id: 127, name: { en_GB: name } });

  const path = '/en-gb/home/img-src-x-bader-and-spa';
  await eventually(async () => expect((await get(pages[1])).status).toBe(301));
  expect(await textAt(pages[2])).toContain(`${path}"`);
  const { main, here, heading, follow } = await visit(pages[0]);
  await follow(name, main);
  expect([here(), await heading()]).toEqual([path, name]);
});

test('a preview shows a draft under a banner, to its holder alone, until it ends', async () => {
  const draft = await draftCalls(admin).create();
  await draft.write('categoryUpdate', { id: 107, name: { en_GB: 'Outdoors' } });
  const token = await draft.token();
  const { page, main, here, heading, follow, expectSound } = await visit(
    `/en-gb/sport?preview=${token}`,
  );
  const banner = page.getByRole('complementary');
  expect([here(), await heading()]).toEqual(['/en-gb/outdoors', 'Outdoors']);
  await expectSound();
  await follow('Running', main);
  expect(await banner.innerText()).toContain('Preview');
  expect(await textAt('/en-gb/sport')).not.toContain('Outdoors');

  await page.goto(`${shop}/en-gb`);
  await follow('Leave');
  expect([await banner.count(), await main.getByText('Outdoors').count()]).toEqual([0, 0]);
  await draft.discard();
  await page.goto(`${shop}/en-gb/sport?preview=${token}`);
  expect([await banner.count(), await heading()]).toEqual([0, 'Sport']);
});

test('a purge keeps the answers about other branches', async () => {
  const sent = jest.spyOn(globalThis, 'fetch');
  const client = new Rootline(graphqlUrl);
  const askAll = async () => {
    sent.mockClear();
    for (const path of ['/men', '/men/shoes', '/men/clothing', '/women']) {
      await client.query(`{ byPath(path: "${path}") { id } }`, {}, {}, () => [path]);
    }
    return sent.mock.calls.map(([, { body }]) => /\/[\w/]+/.exec(body)[0]);
  };
  await askAll();
  const categories = [{ paths: [{ before: '/men/shoes', after: '/men/footwear' }] }];
  const changes = { revision: 1, productsChanged: false, isComplete: true, categories };
  client.purge(changes);
  expect(await askAll()).toEqual(['/men', '/men/shoes']);
  client.purge({ ...changes, productsChanged: true });
  expect(await askAll()).toHaveLength(4);
  sent.mockRestore();
});
