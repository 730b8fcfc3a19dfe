import { storeFile } from '../support/admin.js';
import { openPage } from '../support/browser.js';
import { becomes, drive, openPanel, OTHER_TOKEN, serveShop } from './panel.js';

const PHONE = { width: 390, height: 844 };

async function openOnPhone(search, server) {
  const panel = await openPanel(search, server);
  await panel.page.setViewportSize(PHONE);
  return panel;
}

test('an empty tree says how to begin', async () => {
  const { field, button, sees } = await openOnPhone('', await serveShop(null));
  await button('Create a shop').click();
  await field('Name of the shop').fill('Tea & Co');
  await field('Country').selectOption('Ireland');
  await field('Currency').selectOption('EUR');
  await button('Create').click();
  await sees('Choose New to create the first');
  expect(await button('New').isVisible()).toBe(true);
});

test('closing the branch of the last category stays in the tree', async () => {
  const { row, button, rowNames, shows } = await openOnPhone('?category=35');
  await button('‹ All categories').click();
  await row('Shoes').locator('.twisty').click();
  await button('Collapse all').click();
  await becomes(async () => (await rowNames()).slice(0, 2), ['Men', 'Women']);
  await row('Men').click();
  await shows('Men');
});

test('an editor is told why nothing can be edited, and when a draft goes live', async () => {
  const server = await serveShop(undefined, storeFile(), {
    ROOTLINE_ADMIN_ROLES: 'colleague:editor',
  });
  const manager = await openPanel('?view=files', server);
  await manager.upload('names.csv', 'id,name.en_GB\n18,Denim\n');
  await manager.button('Import into a new draft').click();
  await manager.button('Publish…').click();
  await manager.field('At a set time').check();
  await manager.field('Publish at').fill('2037-11-27T00:00');
  await manager.button('Schedule').click();
  await manager.sees('Scheduled');

  const page = await openPage(`${server.url}/admin`, { viewport: PHONE });
  const { field, signIn, sees } = drive(page, server);
  await signIn(OTHER_TOKEN);
  await sees('You edit in drafts.');
  await field('Working in').selectOption('Draft: Import of names.csv');
  await sees(/Goes live on 27 Nov 2037.*You cannot edit it/);
});

test("the table's chosen filter is in sight", async () => {
  const { page } = await openOnPhone('?view=table&filter=strays');
  await page.reload();
  const chip = page.getByRole('link', { name: /no category \d/ });
  await becomes(async () => {
    const { x, width } = await chip.boundingBox();
    return x + width <= PHONE.width;
  }, true);
});

test('the reason for a refused save has the whole width', async () => {
  const { page, server, field, button } = await openOnPhone('?category=18');
  await field('Name in English (en_GB)').fill('Denim');
  await server.colleague.write('categoryUpdate', { id: 18, name: 'Blues' });
  await button('Save').click();
  const { width } = await page.getByText('Not saved.').boundingBox();
  expect(width).toBeGreaterThan(PHONE.width * 0.8);
});

test("a column's meaning has more room than its heading", async () => {
  const { page, field, upload } = await openOnPhone('?view=files');
  await upload('names.csv', 'id,name.de_DE\n18,Nietenhosen\n');
  const meaning = await field('Meaning of name.de_DE').boundingBox();
  const row = await page.locator('.column-row').last().boundingBox();
  expect(meaning.width).toBeGreaterThan(row.width / 2);
});
