import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { storeFile, TOKEN } from '../support/admin.js';
import { openPage } from '../support/browser.js';
import { DEMO, eventually, ROOT, serve } from '../support/command.js';
import { drive, openPanel, serveShop } from './panel.js';

test('the demo prints an address and a token that open the panel; a wrong token says what to do', async () => {
  const { scripts } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const [, args] = scripts.demo.split(' serve ');
  const server = await serve(
    args.split(' ').map((word) => (word === 'demo.db' ? storeFile() : word)),
  );
  const [, address, token] = await eventually(() => [
    .../Panel: (\S+)[^]*Token: (\S+)/.exec(server.output.stdout),
  ]);
  const { page, field, signIn, errorOf, row, openTab, save, storefront, expectAccessible } = drive(
    await openPage(address),
    server,
  );

  for (const wrong of ['not-the-token', 'tökén ✓']) {
    await signIn(wrong);
    expect(await errorOf('Admin token')).toContain('Copy it again');
  }
  await expectAccessible();
  await signIn(` ${token} `);
  await row('Gifts').click();
  await field('Description in English (en_GB)').fill('Wrapped.');
  await save();
  expect(await storefront('byId(id: 147) { description }')).toEqual({ description: 'Wrapped.' });

  // No shop is running that would serve the demo's pictures.
  await openTab('Products');
  const picture = page.getByRole('list', { name: 'Products' }).locator('img').first();
  await picture.evaluate((image) => image.decode());
  expect(await picture.getAttribute('src')).toMatch(/#red-gift-card$/);
});

test('a server with no token says how to turn the admin side on', async () => {
  const server = await serve([DEMO]);
  const { signIn, errorOf } = drive(await openPage(`${server.url}/admin/`), server);
  await signIn(TOKEN);
  expect(await errorOf('Admin token')).toContain('Set ROOTLINE_ADMIN_TOKEN');
});

test('a server with no store shows everything, and says how to edit', async () => {
  const server = await serve([DEMO], { ROOTLINE_ADMIN_TOKEN: TOKEN });
  const { button, field, sees, openTab, expectAccessible } = await openPanel(
    '?category=44',
    server,
  );
  await sees('Start it with --store');
  expect(await field('Active in Germany').isDisabled()).toBe(true);
  expect(await button('Delete').count()).toBe(0);
  await openTab('Products');
  await sees('Aria evening dress');
  await expectAccessible();
});

test('a shop, its first category and a second country are made from nothing', async () => {
  const panel = await openPanel('', await serveShop(null));
  const { page, field, button, sees, visit, written, answer, storefront, expectAccessible } = panel;
  await expectAccessible();
  await button('Create a shop').click();
  await field('Name of the shop').fill('Tea & Co');
  await field('Country').selectOption('Ireland');
  await field('Currency').selectOption('EUR');
  await expectAccessible();
  await written(() => button('Create').click());
  await sees('Choose New to create the first');
  await expectAccessible();
  await button('New').click();
  await page.keyboard.type('Tea');
  await written(() => page.keyboard.press('Enter'));
  expect(await storefront('roots { path }')).toEqual([{ path: '/tea' }]);

  await visit('Settings');
  await button('Add a country').click();
  await page.getByRole('dialog').getByLabel('Country', { exact: true }).selectOption('Switzerland');
  await field('Add a language').selectOption('French (fr_CH)');
  await button('Add').click();
  await written(() =>
    answer('Add Switzerland?', 'Add', '1 category becomes active in Switzerland'),
  );
  const inFrench = { 'x-shop-id': '2', 'x-locale': 'fr_CH' };
  expect(await storefront('roots { path }', inFrench)).toEqual([{ path: '/tea' }]);

  await button('Change Switzerland').click();
  await button('Remove French (fr_CH)').click();
  await button('Save').click();
  await answer('Save the changes to Switzerland?', 'Cancel', 'goes offline in French');
});

test('a slow read says that it is loading, and an unknown category that it is not there', async () => {
  const { page, sees } = await openPanel('?category=99999');
  const held = [];
  await page.route('**/admin/graphql', (route) => held.push(route));
  await page.reload();
  await sees('Loading the shops…');
  await eventually(() => expect(held).toHaveLength(1));
  await page.unroute('**/admin/graphql');
  await sees('This category is not in the tree');
});

test('what was typed outlasts a server that is down, and one that comes back with another token', async () => {
  const store = storeFile();
  const server = await serveShop(DEMO, store);
  const { row, field, button, sees, signIn, errorOf, save, storefront, expectAccessible } =
    await openPanel('?category=18', server);
  await field('Name in English (en_GB)').fill('Denim');
  await server.stop('SIGKILL');
  await button('Save').click();
  await sees('The server does not answer. Check that Rootline is running');
  await row('Chinos').click();
  await sees('Could not load the category');
  await expectAccessible();

  const token = 'the-token-after-the-restart';
  await serveShop(DEMO, store, {
    ROOTLINE_PORT: new URL(server.url).port,
    ROOTLINE_ADMIN_TOKEN: token,
  });
  // The page's next poll finds out.
  expect(await errorOf('Admin token')).toContain('changes with every start');
  await signIn(token);
  await row('Jeans').click();
  await save();
  expect(await storefront('byId(id: 18) { name }')).toEqual({ name: 'Denim' });
});

test.each([800, 390])('at %i pixels no screen scrolls sideways', async (width) => {
  const { page, openTab, sees } = await openPanel('?category=44');
  await page.setViewportSize({ width, height: 700 });
  for (const [tab, text] of [
    ['General', 'Paths'],
    ['Products', 'Aria evening dress'],
    ['SEO', 'In search engines'],
    ['Properties', 'Custom data'],
  ]) {
    await openTab(tab);
    await sees(text);
    const overflowing = await page
      .locator(
        'html, .top-bar, .mode-bar, [role=tablist], .tree-pane, [role=tabpanel], .card, .table-scroller',
      )
      .evaluateAll((boxes) =>
        boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.className),
      );
    expect(overflowing).toEqual([]);
  }
});
