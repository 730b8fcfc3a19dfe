import { becomes, IN_GERMANY, openPanel, serveShop } from './panel.js';

const ENGLISH_NAME = 'Name in English (en_GB)';
const rename = (id, name) => ['categoryUpdate', { id, name }];

test('a move shows the paths that change, and applies only when it is confirmed', async () => {
  const { page, row, written, answer, storefront, expectAccessible } =
    await openPanel('?category=31');
  const path = async () =>
    (await storefront('byPath(path: "/men/shoes/boots/winter-boots") { path }')).path;
  const drag = () => row('Boots').dragTo(row('Sport'), { steps: 3 });
  const title = 'Move “Boots” into “Sport”?';
  await drag();
  await page.getByRole('dialog').waitFor();
  await expectAccessible();
  await answer(
    title,
    'Cancel',
    '6 paths change; the old ones keep working',
    '/men/shoes/boots → /sport/boots',
  );
  expect(await path()).toBe('/men/shoes/boots/winter-boots');

  await drag();
  await written(() => answer(title, 'Move'));
  expect(await path()).toBe('/sport/boots/winter-boots');
});

test('a deactivation shows the categories that it takes along, and so does the way back', async () => {
  const { field, button, written, answer, storefront } = await openPanel('?category=31');
  const child = (headers) => storefront('byId(id: 33) { id }', headers);
  const title = 'Save the changes to “Boots”?';
  await field('Active in Germany').uncheck();
  await button('Save').click();
  await written(() => answer(title, 'Save', '3 categories become inactive in Germany'));
  expect([await child(), await child(IN_GERMANY)]).toEqual([{ id: 33 }, null]);

  await field('Active in Germany').check();
  await field('Also activate everything below it in Germany').check();
  await button('Save').click();
  await written(() => answer(title, 'Save', '3 categories become active in Germany'));
  expect(await child(IN_GERMANY)).toEqual({ id: 33 });
});

test('a delete shows what is lost, can lead its paths to the parent, and is undone', async () => {
  const { page, row, button, notices, written, answer, storefront } =
    await openPanel('?category=44');
  const found = () => storefront('byPath(path: "/women/clothing/dresses/evening-dresses") { id }');
  await button('Delete').click();
  await page.getByLabel('Lead the deleted paths to “Clothing”').check();
  await written(() =>
    answer(
      'Delete “Dresses” in every country?',
      'Delete',
      '4 categories are deleted',
      '1 rule or list stops following another',
    ),
  );
  expect(await found()).toEqual({ id: 7 });

  await notices.getByRole('button', { name: 'Undo' }).click();
  await row('Dresses').waitFor();
  expect(await found()).toEqual({ id: 46 });
});

test('a delete is refused when the subtree has grown since it was shown', async () => {
  const { page, server, button, notices, answer, storefront } = await openPanel('?category=31');
  await button('Delete').click();
  await page.getByRole('dialog').waitFor();
  await server.colleague.write('categoryCreate', { shopKey: 'ms', parentId: 31, name: 'Waders' });
  await answer('Delete “Boots” in every country?', 'Delete', '3 categories are deleted');
  await notices.getByText('changed this in the meantime').waitFor();
  expect(await storefront('byPath(path: "/men/shoes/boots/waders") { name }')).toEqual({
    name: 'Waders',
  });
});

test('history shows who did what, and going back names the later changes that it drops', async () => {
  const panel = await openPanel('?category=18', await serveShop());
  const { page, server, field, written, answer, section, storefront } = panel;
  const entries = (title) => () => section(title).getByRole('listitem').allInnerTexts();
  await field(ENGLISH_NAME).fill('Denim');
  await panel.save();
  await server.colleague.write(...rename(19, 'Slacks'));

  await panel.openTab('History');
  const mine = expect.stringMatching(/^Renamed "Jeans" to "Denim"\s+admin ·/);
  await becomes(async () => (await entries('Changes to this category')())[0], mine);
  await page.getByRole('link', { name: 'History' }).click();
  await becomes(entries('Changes in all shops'), [
    expect.stringMatching(/^Renamed "Chinos" to "Slacks"\s+colleague ·/),
    mine,
    expect.not.stringContaining('Undo'),
  ]);
  await panel.expectAccessible();

  await page.getByText('Renamed "Jeans"').click();
  await becomes(
    async () => (await page.getByRole('definition').allInnerTexts()).join(' '),
    expect.stringMatching(/Before:\s+Jeans After:\s+Denim/),
  );
  await page.getByRole('button', { name: 'Go back to before this' }).click();
  await written(() =>
    answer(
      'Undo this change and all later ones?',
      'Undo',
      '2 changes are taken back',
      '(colleague)',
    ),
  );
  expect(await storefront('byIds(ids: [18, 19]) { name }')).toEqual([
    { name: 'Jeans' },
    { name: 'Chinos' },
  ]);
});

test("the notice's Undo keeps what someone else has written since", async () => {
  const { server, field, save, sees, notices, storefront } = await openPanel('?category=18');
  await field(ENGLISH_NAME).fill('Denim');
  await save();
  await notices.getByText('Saved.').hover();
  await server.colleague.write(...rename(19, 'Slacks'));
  await notices.getByRole('button', { name: 'Undo' }).click();
  await sees('Undone.');
  expect(await storefront('byIds(ids: [18, 19]) { name }')).toEqual([
    { name: 'Jeans' },
    { name: 'Slacks' },
  ]);

  await field(ENGLISH_NAME).fill('Blue');
  expect(await notices.innerText()).toBe('');
});

test('an undo that later work stands against is settled in a draft', async () => {
  const server = await serveShop();
  await server.admin.write(...rename(18, 'Denim'));
  await server.colleague.write(...rename(18, 'Blues'));
  const { page, button, answer, sees, storefront, expectAccessible } = await openPanel(
    '?view=history',
    server,
  );
  await button('Undo: Renamed "Jeans" to "Denim"').click();
  expect(await page.getByRole('dialog').innerText()).not.toMatch(/name\.en_GB|revision/);
  await answer(
    'Later work stands in the way',
    'Settle it in a draft',
    'Renamed "Jeans" to "Denim"',
  );
  const conflict = page.getByRole('group', { name: /Blues: Name in English/ });
  expect(await conflict.innerText()).toMatch(/In the draft\s+Jeans\s+Live\s+Blues\s+colleague/);
  expect(await button('Publish…').isDisabled()).toBe(true);
  await expectAccessible();

  await button('Keep the draft’s').click();
  await button('Publish…').click();
  await button('Publish').click();
  await sees('Published “Undo');
  expect(await storefront('byId(id: 18) { name }')).toEqual({ name: 'Jeans' });
});

test('a drag under an inactive parent, and a second name among siblings, ask first', async () => {
  const { page, row, button, answer, versionsWritten } = await openPanel('?category=153');
  await row('Linen Edit').dragTo(row('Black Friday'), { steps: 3 });
  await answer('Move “Linen Edit” into “Black Friday”?', 'Cancel', '1 category becomes inactive');

  await row('Men').click();
  await button('New').click();
  await page.keyboard.type('shoes');
  await page.keyboard.press('Enter');
  await answer('Create “shoes”?', 'Cancel', 'gets the same name as one beside it');
  expect(await versionsWritten()).toBe(0);
});

test('switching a branch on again offers to bring back those that were on, and no others', async () => {
  const server = await serveShop();
  const switchOff = (id) =>
    server.admin.write('categoryCountryUpdate', { id, countryCode: 'GB', isActive: false });
  await switchOff(44);
  const below = async () =>
    (await server.query('{ byId(id: 6) { descendants { id } } }')).data.byId.descendants;
  const before = await below();
  await switchOff(6);
  const { field, button, written, answer } = await openPanel('?category=6', server);
  await field('Active in United Kingdom').check();
  await button('Save').click();
  await written(() =>
    answer('Save the changes to “Women”?', 'Save', `Bring back the ${before.length} categories`),
  );
  expect(await below()).toEqual(before);
});

test('what was typed outlasts a delete by someone else, which can be undone on the spot', async () => {
  const { server, field, button, poll, shows, written, answer, save, storefront } =
    await openPanel('?category=18');
  await field('Description in English (en_GB)').fill('An hour of writing.');
  await server.colleague.write('categoryDelete', { id: 17 });
  await poll();
  await shows('This category has been deleted');
  expect(await field('Description in English (en_GB)').inputValue()).toBe('An hour of writing.');

  await button('Bring the category back').click();
  await written(() => answer('Undo this change?', 'Undo', 'Deleted "Trousers"'));
  await save();
  expect(await storefront('byId(id: 18) { description }')).toEqual({
    description: 'An hour of writing.',
  });
});

test.each([
  ['before the page has heard of it', false],
  ['after the page has loaded it', true],
])('a stale edit says so and keeps what was typed, %s', async (_, hasHeard) => {
  const { poll, server, row, field, button, written, sees, storefront } =
    await openPanel('?category=18');
  await field(ENGLISH_NAME).fill('Denim');
  await server.colleague.write(...rename(18, { en_GB: 'Blue Jeans', de_DE: 'Nietenhosen' }));
  if (hasHeard) {
    await poll();
    await row('Blue Jeans').waitFor();
    await sees('Changed in the meantime');
  }
  await button('Save').click();
  await sees('colleague changed this in the meantime: Renamed "Jeans" to "Blue Jeans"');
  await sees('Changed in the meantime to “Blue Jeans”');
  expect(await field(ENGLISH_NAME).inputValue()).toBe('Denim');
  expect(await storefront('byId(id: 18) { name }')).toEqual({ name: 'Blue Jeans' });

  await written(() => button('Save anyway').click());
  expect(await storefront('byId(id: 18) { name }')).toEqual({ name: 'Denim' });
  expect(await storefront('byId(id: 18) { name }', IN_GERMANY)).toEqual({ name: 'Nietenhosen' });
});

test('a stale rename keeps its dialog, and goes through at the second try', async () => {
  const { page, server, button, written, sees, storefront } = await openPanel('?category=18');
  await button('Rename').click();
  await page.keyboard.type('Denim');
  await server.colleague.write(...rename(18, 'Blue Jeans'));
  await page.keyboard.press('Enter');
  await sees('colleague changed this in the meantime');
  await written(() => page.keyboard.press('Enter'));
  expect(await storefront('byId(id: 18) { name }')).toEqual({ name: 'Denim' });
});

test("one's own writes, and others' to other categories, make no edit stale", async () => {
  const { server, field, button, written, save, storefront } = await openPanel('?category=18');
  await field(ENGLISH_NAME).fill('Denim');
  await field('Former path').fill('/old/denim');
  await written(() => button('Add former path').click());
  await server.colleague.write(...rename(19, 'Slacks'));
  await save();
  expect(await storefront('byPath(path: "/old/denim") { name }')).toEqual({ name: 'Denim' });
});

test('an edit that someone else has made too is no error', async () => {
  const { server, button, sees, storefront } = await openPanel('?category=46&tab=properties');
  await button('Remove banner').click();
  await server.colleague.write('categoryPropertyDelete', {
    id: 46,
    countryCode: 'GB',
    key: 'banner',
  });
  await button('Save').click();
  await sees('Inherited from');
  await button('Save anyway').click();
  await button('Discard').waitFor({ state: 'detached' });
  expect(await storefront('byId(id: 46) { property(name: "banner") }')).toEqual({
    property: 'dresses.jpg',
  });
});
