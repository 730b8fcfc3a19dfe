import { readFileSync } from 'node:fs';
import { storeFile } from '../support/admin.js';
import { openPage } from '../support/browser.js';
import { becomes, drive, openPanel, OTHER_TOKEN, serveShop } from './panel.js';

const SEEDS = Array.from({ length: 30 }, (_, index) => `Seed ${index + 1}`);
const SPREADSHEET = [
  'Name,Shelf',
  'Kitchen,',
  'Pots,Kitchen',
  'Pans,Kitchen',
  'Knives,Kitchen',
  'Mugs,',
  'Cups,',
  'Spring Sale,',
  'Garden,',
  ...SEEDS.map((name) => `${name},Garden`),
].join('\n');
const IN_GERMAN = { 'x-locale': 'de_DE' };

test("a shop manager's month needs no command line", async () => {
  const server = await serveShop(null, storeFile(), { ROOTLINE_ADMIN_ROLES: 'colleague:editor' });
  const manager = await openPanel('', server);
  const { page, row, link, field, button, visit, sees, shows, written, answer, storefront } =
    manager;
  const namesUnder = async (path, headers) =>
    (await storefront(`byPath(path: "${path}") { children { name } }`, headers))?.children.map(
      ({ name }) => name,
    );
  const pathOf = async (path, headers) =>
    (await storefront(`byPath(path: "${path}") { path }`, headers))?.path;

  /** Makes a link in the open preview dialog, and gives the header that a shop would send for it. */
  async function previewHeader(panel) {
    await panel.button('Make a link').click();
    const url = new URL(await panel.link('Open the preview').getAttribute('href'));
    expect(url.origin).toBe('https://shop.example');
    expect(await panel.button('Cancel').count()).toBe(0);
    await panel.button('Done').click();
    return { 'x-preview': url.searchParams.get('preview') };
  }

  // Start from a spreadsheet, and say what one of its columns means.
  await manager.upload('shop.csv', SPREADSHEET);
  await field('Meaning of Shelf').selectOption('parent');
  await field('Country of the shop').selectOption('United Kingdom');
  await field('Language of the texts').selectOption('en_GB');
  await sees('38 new categories');
  await manager.expectAccessible();
  await written(() => button('Import into the live shop').click());
  expect(await namesUnder('/kitchen')).toEqual(['Pots', 'Pans', 'Knives']);

  // The mistake that is found only at the end of the month.
  await row('Garden').click();
  await field('Description in English (en_GB)').fill('Lorem ipsum');
  await manager.save();

  // Add a language.
  await visit('Settings');
  await button('Change United Kingdom').click();
  await field('Add a language').selectOption('de_DE');
  await field('The shop’s address in this country').fill('https://shop.example');
  await manager.save();
  expect(await storefront('shop { locale }', IN_GERMAN)).toEqual({ locale: 'de_DE' });

  // Translate through a download.
  await visit('Files');
  const downloaded = page.waitForEvent('download');
  await button('Download: For translating into German (de_DE)').click();
  const table = readFileSync(await (await downloaded).path(), 'utf8');
  await manager.upload(
    'german.csv',
    table.replace(',,Kitchen,', '$&Küche').replace(',Pots,', '$&Töpfe'),
  );
  await sees('2 categories changed');
  await written(() => button('Import into the live shop').click());
  expect(await namesUnder('/kitchen', IN_GERMAN)).toEqual(['Töpfe', 'Pans', 'Knives']);

  // An editor rebuilds a department in a draft, and is offered nothing else.
  const editor = drive(await openPage(`${server.url}/admin`), server);
  await editor.signIn(OTHER_TOKEN);
  await editor.row('Kitchen').click();
  expect(await editor.button('New').count()).toBe(0);
  await editor.button('Start a draft').click();
  await editor.page.keyboard.type('New kitchen\n');
  await editor.button('New').click();
  await editor.page.keyboard.type('Cookware\n');
  await editor.shows('Cookware');
  await editor.row('Pots').click();
  await editor.press('Shift+ArrowDown', 'm');
  await editor.field('Find a category').fill('kitchen cookware');
  await editor.page.keyboard.press('Enter');
  await editor.answer('Move 2 categories into “Cookware”?', 'Move');
  await editor.sees('Moved 2 categories');
  await editor.link('Review').click();
  await editor.button('Preview in the shop…').click();
  expect(await namesUnder('/kitchen/cookware', await previewHeader(editor))).toEqual([
    'Pots',
    'Pans',
  ]);
  expect(await namesUnder('/kitchen')).toEqual(['Pots', 'Pans', 'Knives']);
  expect(await editor.button('Publish…').count()).toBe(0);

  // The manager reviews and publishes it.
  await manager.poll();
  await visit('Drafts');
  await link('New kitchen').click();
  await sees('/kitchen/pots → /kitchen/cookware/pots');
  await manager.expectAccessible();
  await button('Publish…').click();
  await answer('Publish “New kitchen”?', 'Publish');
  await sees('Published “New kitchen”');
  expect(await pathOf('/kitchen/pots')).toBe('/kitchen/cookware/pots');
  await editor.poll();
  await editor.sees('You are in the live shop now');

  // Time a campaign, on the clocks of Berlin across the change to summer time.
  await visit('Categories');
  await row('Spring Sale').click();
  await shows('Spring Sale');
  await field('Time zone').selectOption('Europe/Berlin');
  await field('Live from').fill('2037-03-01T06:00');
  await field('Live until').fill('2037-04-01T06:00');
  await button('Save').click();
  await written(() =>
    answer('Save the changes to “Spring Sale”?', 'Save', '1 category becomes offline'),
  );
  expect(await pathOf('/spring-sale')).toBeUndefined();
  const { categories } = await server.admin.data(
    '{ categories(shopKey: "default") { nodes { liveFrom liveUntil } } }',
  );
  expect(categories.nodes).toContainEqual({
    liveFrom: '2037-03-01T05:00:00.000Z',
    liveUntil: '2037-04-01T04:00:00.000Z',
  });
  await visit('Drafts');
  await button('Preview 1 Mar 2037, 06:00 (Europe/Berlin)').click();
  await manager.expectAccessible();
  expect(await pathOf('/spring-sale', await previewHeader(manager))).toBe('/spring-sale');

  // Merge two categories.
  await visit('Table');
  await field('Select Mugs').check();
  await field('Select Cups').check();
  await button('Merge…').click();
  await manager.option('Mugs').click();
  await button('Merge').click();
  await written(() => answer('Merge “Cups” into “Mugs”?', 'Merge'));
  expect(await pathOf('/cups')).toBe('/mugs');

  // Switch off 30.
  await button('Clear the selection').click();
  await field('Search categories').fill('seed');
  await field('Select all').check();
  await manager.expectAccessible();
  await button('Switch off').click();
  await written(() =>
    answer('Switch off 30 categories?', 'Switch off', '30 categories become inactive'),
  );
  expect(await namesUnder('/garden')).toEqual([]);

  // Undo the old mistake, and nothing else.
  await visit('History');
  const mistake = page.getByRole('listitem').filter({ hasText: '"Garden"' }).last();
  await mistake.locator('summary').click();
  await sees('Lorem ipsum');
  await mistake.getByRole('button', { name: /^Undo:/ }).click();
  await written(() => answer('Undo this change?', 'Undo'));
  await becomes(() => storefront('byPath(path: "/garden") { description children { id } }'), {
    description: '',
    children: [],
  });
  expect(await pathOf('/kitchen/pots')).toBe('/kitchen/cookware/pots');
}, 240_000);

test('a draft is scheduled in a named zone, shows as coming, and is taken off the schedule', async () => {
  const panel = await openPanel('?view=files', await serveShop());
  const { server, link, field, button, sees, answer, section, storefront } = panel;
  await panel.upload('names.csv', 'id,name.en_GB\n18,Denim\n');
  await button('Import into a new draft').click();
  await button('Publish…').click();
  await field('At a set time').check();
  await field('Time zone').selectOption('America/New York');
  await field('Publish at').pressSequentially('1111');
  await field('Time zone').focus();
  expect(await panel.errorOf('Publish at')).toContain('Give both a day and a time');
  await field('Publish at').fill('2020-11-27T00:00');
  await button('Schedule').click();
  await sees('That time has passed');
  await field('Publish at').fill('2037-11-27T00:00');
  await panel.expectAccessible();
  await button('Schedule').click();
  await section('Coming up in United Kingdom')
    .getByText('27 Nov 2037, 00:00 (America/New York)')
    .waitFor();
  expect((await server.admin.data('{ draft(id: 1) { publishAt } }')).draft.publishAt).toBe(
    '2037-11-27T05:00:00.000Z',
  );
  expect(await storefront('byId(id: 18) { name }')).toEqual({ name: 'Jeans' });

  await link('Import of names.csv').click();
  await button('Take off the schedule').click();
  await sees('is off the schedule');
  await button('Discard…').click();
  await answer('Discard the draft “Import of names.csv”?', 'Discard');
  await sees('There is no draft');
});

test('a viewer can look at everything, and is offered no edit', async () => {
  const server = await serveShop(undefined, storeFile(), {
    ROOTLINE_ADMIN_ROLES: 'colleague:viewer',
  });
  await server.admin.write('categoryUpdate', { id: 18, name: 'Denim' });
  const { page, field, signIn, visit, sees } = drive(
    await openPage(`${server.url}/admin?category=18`),
    server,
  );
  await signIn(OTHER_TOKEN);
  expect(await field('Name in English (en_GB)').isDisabled()).toBe(true);
  await page.getByRole('tab', { name: 'Products' }).click();
  await sees('Is any of');
  expect(await page.getByPlaceholder('Add…').filter({ visible: true }).count()).toBe(0);
  await page.getByRole('link', { name: 'Keyboard help' }).click();
  await sees('Walk the tree');
  expect(await page.getByRole('main').innerText()).not.toMatch(/Drag|Rename|Delete/);
  for (const [name, text] of [
    ['Categories', 'You can look, but not edit'],
    ['Drafts', 'Nothing is scheduled'],
    ['Files', 'Download a table'],
    ['History', 'Renamed "Jeans"'],
    ['Settings', 'Own tree'],
  ]) {
    await visit(name);
    await sees(text);
    const edits = page.getByRole('button', {
      name: /^(New|Start|Delete|Undo|Add|Change|Drop|Another)/,
    });
    expect(await edits.allInnerTexts()).toEqual([]);
  }
  await page.getByRole('link', { name: 'Filter labels' }).click();
  await sees('Title of the filter');
  expect(await page.locator('[draggable=true]').count()).toBe(0);
});
