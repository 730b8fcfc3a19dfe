import { catalogOf, generateCategories } from '../../bench/generate.js';
import { becomes, catalogFile, IN_GERMANY, openPanel, serveShop } from './panel.js';

const childrenOf = async ({ storefront }, id) =>
  (await storefront(`byId(id: ${id}) { children { name } }`)).children.map(({ name }) => name);

test('the tree shows names, counts and marks for the chosen country and language', async () => {
  const { page, row, field, rowNames, storefront, expectAccessible } =
    await openPanel('?category=153');
  const { productCount } = await storefront('byId(id: 1) { productCount }');
  expect(await row('Men').innerText()).toMatch(new RegExp(`^Men\\s+${productCount}\\s+products$`));
  expect(await row('Campaigns').innerText()).toContain('Hidden');
  expect(await row('Black Friday').innerText()).toContain('Inactive');
  await expectAccessible();

  await field('Country').selectOption('Germany');
  await row('Damen').waitFor();
  await field('Language').selectOption('English (en_GB)');
  await row('Women').waitFor();
  await field('Country').selectOption('Switzerland');
  await field('Language').selectOption('French (fr_CH)');
  await becomes(rowNames, ['Montagne & neige', 'Femme', 'Homme', 'Nouveautés', 'Soldes']);
  await page.getByRole('heading', { name: 'Choose a category' }).waitFor();
  await expectAccessible();
});

test('the address holds the selection, through a reload and the Back button', async () => {
  const { page, row, shows, press, openTab, section } = await openPanel('?country=DE');
  await row('Kinder').click();
  await row('Herren').click();
  await press('ArrowRight', 'ArrowDown');
  await shows('Bekleidung');
  await openTab('Properties');
  expect(new URL(page.url()).search).toBe('?shop=ms&country=DE&category=2&tab=properties');

  await page.reload();
  await section('Properties in Germany').waitFor();
  expect(await row('Bekleidung').getAttribute('aria-selected')).toBe('true');
  await page.goBack();
  await page.goBack();
  await shows('Kinder');
});

test('search ignores case and accents, finds ids, keys and paths, and leads to the place in the tree', async () => {
  const { page, field, row, rowNames, shows, sees, press, expectAccessible } =
    await openPanel('?country=DE');
  const search = field('Search categories');
  await search.fill('no such thing');
  await sees('Nothing matches “no such thing”');
  await search.fill('MANTEL');
  await becomes(
    async () => (await rowNames()).slice(0, 3),
    ['Mäntel', 'Mäntel', 'Jacken & Mäntel'],
  );
  await expectAccessible();

  for (const term of [
    'damen kleider',
    'women-dresses',
    'https://shop.example/damen/bekleidung/kleider?page=2',
  ]) {
    await search.fill(term);
    await becomes(async () => (await rowNames())[0], 'Kleider');
    await search.fill('');
  }

  await search.fill('153');
  await becomes(rowNames, ['Black Friday']);
  await page.keyboard.press('Enter');
  await shows('Black Friday');
  await press('Escape');
  await row('Festtage').waitFor();
});

test('categories are created, renamed and deleted', async () => {
  const panel = await openPanel();
  const { page, row, button, field, press, written, answer, shows, storefront } = panel;
  await row('Gifts').click();
  await press('n');
  await field('Name in English (en_GB)').first().fill('For Pets');
  await panel.expectAccessible();
  await written(() => page.keyboard.press('Enter'));
  await shows('For Pets');
  expect(await childrenOf(panel, 147)).toEqual(['For Her', 'For Him', 'For Pets']);

  await press('F2');
  await page.keyboard.type('For Dogs');
  await written(() => page.keyboard.press('Enter'));
  expect(await storefront('byPath(path: "/gifts/for-pets") { path }')).toEqual({
    path: '/gifts/for-dogs',
  });

  await press('Delete');
  await written(() =>
    answer('Delete “For Dogs” in every country?', 'Delete', '1 category is deleted'),
  );
  await shows('For Him');
  expect(await storefront('byPath(path: "/gifts/for-dogs") { id }')).toBeNull();

  await button('New').click();
  await page.keyboard.type('Easter');
  await field('Place').selectOption('At the top level');
  await field('Keep it inactive for now').check();
  await written(() => button('Create').click());
  expect(await row('Easter').getAttribute('aria-level')).toBe('1');
  expect(await storefront('byPath(path: "/easter") { id }')).toBeNull();
});

test("a rename changes a country's own name where the tree shows that", async () => {
  const { page, button, written, answer, storefront } = await openPanel('?country=DE&category=6');
  await button('Rename').click();
  await page.keyboard.type('Für Sie');
  await page.keyboard.press('Enter');
  await written(() => answer('Rename “Damen” to “Für Sie”?', 'Rename'));
  expect(await storefront('byId(id: 6) { name }', IN_GERMANY)).toEqual({ name: 'Für Sie' });
  expect(await storefront('byId(id: 6) { name }')).toEqual({ name: 'Women' });
});

test('dragging reorders and moves, but never into the category itself', async () => {
  const panel = await openPanel('?category=30');
  const { row, written, storefront, versionsWritten } = panel;
  const drag = (name, onto, y) =>
    row(name).dragTo(row(onto), { targetPosition: { x: 150, y }, steps: 3 });

  await drag('Shoes', 'Loafers', 15);
  await written(() => drag('Sandals', 'Trainers', 2));
  expect(await childrenOf(panel, 4)).toEqual(['Sandals', 'Trainers', 'Boots', 'Loafers']);
  await written(() => drag('Sandals', 'Boots', 28));
  expect(await childrenOf(panel, 4)).toEqual(['Trainers', 'Boots', 'Sandals', 'Loafers']);
  await written(() => drag('Sandals', 'Loafers', 15));
  expect(await storefront('byId(id: 35) { path }')).toEqual({ path: '/men/shoes/loafers/sandals' });
  expect(await versionsWritten()).toBe(3);
});

test('a line shows where a dragged category would land', async () => {
  const { page, row } = await openPanel('?category=30');
  const below = await row('Loafers').boundingBox();
  await row('Trainers').hover();
  await page.mouse.down();
  await page.mouse.move(below.x + 150, below.y + 3, { steps: 8 });
  await page.mouse.move(below.x + 150, below.y + 2);
  const line = page.locator('.drop-line');
  await line.waitFor();
  await becomes(async () => (await line.boundingBox()).y, below.y - 1);
  await page.mouse.move(900, 400, { steps: 3 });
  await line.waitFor({ state: 'hidden' });
});

test('the keyboard makes the same moves', async () => {
  const panel = await openPanel('?category=35');
  const { page, row, field, press, written, storefront } = panel;
  await row('Sandals').click();
  await written(() => press('Alt+Shift+ArrowUp'));
  expect(await childrenOf(panel, 4)).toEqual(['Trainers', 'Boots', 'Sandals', 'Loafers']);
  await written(() => press('Alt+Shift+ArrowRight'));
  expect(await childrenOf(panel, 31)).toEqual(['Chelsea Boots', 'Winter Boots', 'Sandals']);
  await written(() => press('Alt+Shift+ArrowLeft'));
  await written(() => press('Alt+Shift+ArrowDown'));
  expect(await childrenOf(panel, 4)).toEqual(['Trainers', 'Boots', 'Loafers', 'Sandals']);

  await press('m');
  await field('Find a category').fill('gifts for h');
  await panel.option('Gifts › For Him').waitFor();
  await page.keyboard.press('ArrowDown');
  await panel.expectAccessible();
  await written(() => page.keyboard.press('Enter'));
  expect(await storefront('byId(id: 35) { path }')).toEqual({ path: '/gifts/for-him/sandals' });
});

test('quick presses of the reorder keys all count', async () => {
  const panel = await openPanel('?category=35');
  await panel.row('Sandals').click();
  for (let count = 0; count < 3; count++) await panel.page.keyboard.press('Alt+Shift+ArrowUp');
  await becomes(() => childrenOf(panel, 4), ['Sandals', 'Trainers', 'Boots', 'Loafers']);
});

test('several are selected with the keys or the mouse, and move or go as one version', async () => {
  const panel = await openPanel('?category=30');
  const { row, button, press, shows, written, answer, versionsWritten } = panel;
  await row('Trainers').click();
  await press('Shift+ArrowDown', 'Shift+ArrowDown');
  await shows('3 categories selected');
  await row('Boots').click({ modifiers: ['Control'] });
  await shows('2 categories selected');
  await panel.expectAccessible();
  await row('Loafers').dragTo(row('Gifts'), { steps: 3 });
  await written(() => answer('Move 2 categories into “Gifts”?', 'Move'));
  expect(await childrenOf(panel, 147)).toEqual(['For Her', 'For Him', 'Trainers', 'Loafers']);

  await button('Delete…').click();
  await written(() => answer('Delete 2 categories in every country?', 'Delete'));
  expect(await childrenOf(panel, 147)).toEqual(['For Her', 'For Him']);
  expect(await versionsWritten()).toBe(2);
});

test('a tree of 10,595 categories keeps few rows in the page, and can be walked and edited', async () => {
  const categories = generateCategories(10_595);
  const server = await serveShop(catalogFile(catalogOf(categories)));
  const { page, row, button, field, press, shows, sees, written, answer, rowNames, storefront } =
    await openPanel('', server);
  await sees('10,595 categories');
  await button('Expand all').click();
  await row(categories[0].name).click();
  await press('End');
  const last = (await storefront('byId(id: 9) { descendants { name } }')).descendants.at(-1);
  await shows(last.name);
  expect((await rowNames()).length).toBeLessThan(80);
  const box = await row(last.name).boundingBox();
  expect(box.y).toBeGreaterThan(0);
  expect(box.y).toBeLessThan(page.viewportSize().height);

  await field('Search categories').fill('10595');
  await row(categories.at(-1).name).click();
  await press('Escape');
  await row(categories.at(-2).name).waitFor();

  await press('Home', 'F2');
  await page.keyboard.type('All');
  await page.keyboard.press('Enter');
  await written(() =>
    answer(`Rename “${categories[0].name}” to “All”?`, 'Rename', '10,595 paths change'),
  );
  expect((await storefront('byId(id: 10595) { path }')).path).toMatch(/^\/all\//);
});
