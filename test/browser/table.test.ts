import { becomes, IN_GERMANY, openPanel } from './panel.js';

test('a filter finds what is untranslated, and texts typed down a column are one version', async () => {
  const {
    page,
    field,
    button,
    sees,
    written,
    answer,
    storefront,
    versionsWritten,
    expectAccessible,
  } = await openPanel('?view=table&country=DE');
  await page.getByRole('link', { name: /^Untranslated/ }).click();
  await field('Search categories').fill('jeans');
  await sees('4 categories');
  await field('Name of Herren › Bekleidung › Hosen › Jeans').fill('Herrenjeans');
  await page.keyboard.press('Enter');
  await page.keyboard.type('Damenjeans');
  await field('Slug of Herren › Bekleidung › Hosen › Jeans').fill('chinos');
  await button('Save').click();
  await page.getByRole('alert').getByText('“Jeans”: ').waitFor();
  await expectAccessible();

  await field('Slug of Herren › Bekleidung › Hosen › Jeans').clear();
  await button('Save').click();
  await written(() => answer('Save the changes to 2 categories?', 'Save', '2 paths change'));
  await page.getByText('2 categories', { exact: true }).waitFor();
  expect(await storefront('search(term: "damenjeans") { name }', IN_GERMANY)).toEqual([
    { name: 'Damenjeans' },
  ]);
  expect(await storefront('byId(id: 18) { name }', IN_GERMANY)).toEqual({ name: 'Herrenjeans' });
  expect(await versionsWritten()).toBe(1);
});

test('products in no category are listed by name', async () => {
  const { page, server, poll, sees } = await openPanel('?view=table&filter=strays');
  const count = async () =>
    Number(/\d+/.exec(await page.getByRole('link', { name: /no category \d/ }).innerText()));
  const before = await count();
  await server.admin.write('productsUpsert', { products: [{ id: 1, name: 'Lost sock' }] });
  await poll();
  await sees('Lost sock');
  await becomes(count, before + 1);
});

test('a whole tree is switched off and on again without a search of the history', async () => {
  const { page, field, button, written, answer, storefront } = await openPanel('?view=table');
  const roots = await storefront('roots { id }');
  await field('Select all').check();
  await button('Switch off').click();
  await written(() => answer('Switch off 154 categories?', 'Switch off'));
  expect(await storefront('roots { id }')).toEqual([]);

  const sent = [];
  page.on('request', (request) => sent.push(request.postData()));
  await button('Switch on').click();
  await written(() => answer('Switch on 154 categories?', 'Switch on', '/men\n/women\n'));
  expect(await storefront('roots { id }')).toEqual(roots);
  expect(sent.filter((body) => body?.includes('history('))).toEqual([]);
});
