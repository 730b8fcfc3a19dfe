import { becomes, IN_GERMANY, openPanel, serveShop } from './panel.js';

test('names and slugs are edited per language, and a missing translation is marked', async () => {
  const { page, field, save, section, storefront, expectAccessible } =
    await openPanel('?category=18');
  const german = page.getByRole('group', { name: /^German/ });
  expect(await german.innerText()).toContain('Missing translation');
  await field('Name in German (de_DE)').fill('Jeanshosen');
  await field('Slug in English (en_GB)').fill('denim');
  await field('Description in German (de_DE)').fill('Blau.');
  await field('Own name in United Kingdom').fill('Blue Jeans');
  expect(await german.innerText()).not.toContain('Missing translation');
  await expectAccessible();
  await save();

  const selection = 'byId(id: 18) { name slug description }';
  expect(await storefront(selection)).toMatchObject({ name: 'Blue Jeans', slug: 'denim' });
  expect(await storefront(selection, IN_GERMANY)).toEqual({
    name: 'Jeanshosen',
    slug: 'jeanshosen',
    description: 'Blau.',
  });
  expect(await section('Paths').innerText()).toMatch(
    /trousers\/denim\s+Current\s+\/men\/clothing\/trousers\/jeans\s+Former/,
  );

  await field('Slug in English (en_GB)').clear();
  await field('Own name in United Kingdom').clear();
  await save();
  expect(await storefront(selection)).toMatchObject({ name: 'Jeans', slug: 'jeans' });
});

test('former paths are added and removed', async () => {
  const { field, button, written, errorOf, storefront } = await openPanel('?category=18');
  await field('Former path').fill('/');
  await button('Add former path').click();
  expect(await errorOf('Former path')).toMatch(/path/i);

  await field('Former path').fill('/Women/Shoes/');
  await button('Add former path').click();
  await becomes(
    () => errorOf('Former path'),
    expect.stringContaining('“Women › Shoes” is at this path'),
  );

  await field('Former path').fill('https://shop.example/old/denim?colour=blue');
  await written(() => button('Add former path').click());
  expect(await storefront('byPath(path: "/old/denim") { id }')).toEqual({ id: 18 });
  await written(() => button('Remove /old/denim').click());
  expect(await storefront('byPath(path: "/old/denim") { id }')).toBeNull();
});

test('the three flags are set per country, side by side', async () => {
  const { field, button, written, answer, storefront } = await openPanel('?category=18');
  await field('Active in Germany').uncheck();
  await field('Visible in United Kingdom').uncheck();
  await field('Excluded from search in United Kingdom').check();
  await button('Save').click();
  await written(() =>
    answer('Save the changes to “Jeans”?', 'Save', '1 category becomes inactive'),
  );
  const selection = 'byId(id: 18, includeHidden: true) { isHidden isExcludedFromSearch }';
  expect(await storefront(selection)).toEqual({ isHidden: true, isExcludedFromSearch: true });
  expect(await storefront(selection, IN_GERMANY)).toBeNull();
});

test('an inherited property names its source, and can be overridden and given back', async () => {
  const { page, field, button, save, shows, section, storefront, expectAccessible } =
    await openPanel('?category=45&tab=properties');
  const banner = (headers) => storefront('byId(id: 45) { property(name: "banner") }', headers);
  expect(await section('Properties in United Kingdom').innerText()).toMatch(
    /dresses\.jpg\s+Inherited from Women › Clothing › Dresses/,
  );

  await button('Override banner').click();
  await field('banner').fill('summer.jpg');
  await button('Set sale').click();
  await expectAccessible();
  await save();
  expect(await banner()).toEqual({ property: 'summer.jpg' });
  expect(await banner(IN_GERMANY)).toEqual({ property: 'dresses.jpg' });
  expect(await storefront('byId(id: 45) { property(name: "sale") }')).toEqual({ property: 'Sale' });

  await button('Remove banner').click();
  await save();
  expect(await banner()).toEqual({ property: 'dresses.jpg' });
  await page.getByRole('link', { name: 'Women › Clothing › Dresses' }).click();
  await shows('Dresses');
});

test('custom data and filters are saved together, as one version', async () => {
  const { page, versionsWritten, field, button, save, openTab, storefront } = await openPanel(
    '?category=18&tab=properties',
  );
  await field('Columns').fill('4');
  await page.getByText('as JSON').last().click();
  await field('JSON for United Kingdom').fill('{ "sizes": ["W30"] }');
  await openTab('Products');
  await button('Remove size').click();
  await field('Filters on the page').fill('type');
  await page.keyboard.press('Enter');
  await save();
  expect(
    await storefront('byId(id: 18) { shopLevelCustomData countryLevelCustomData supportedFilter }'),
  ).toEqual({
    shopLevelCustomData: { layout: 'grid', columns: 4 },
    countryLevelCustomData: { sizes: ['W30'] },
    supportedFilter: ['color', 'material', 'brand', 'type'],
  });
  expect(await versionsWritten()).toBe(1);
});

test('an error stands beside its field, on whichever tab that is, and nothing is saved', async () => {
  const { page, versionsWritten, field, button, openTab, errorOf, expectAccessible } =
    await openPanel('?category=18');
  await field('Slug in English (en_GB)').fill('chinos');
  await openTab('Properties');
  await button('Save').click();
  expect(await errorOf('Slug in English (en_GB)')).toContain('chinos');
  await expectAccessible();
  await field('Slug in English (en_GB)').clear();

  await openTab('Properties');
  for (const summary of await page.getByText('as JSON').all()) await summary.click();
  await field('JSON for United Kingdom').fill('{ oops');
  await button('Save').click();
  expect(await errorOf('JSON for United Kingdom')).toContain('not valid JSON');
  await field('JSON for United Kingdom').fill('{ "fine": true }');
  await field('JSON for all countries').fill('{ "columns": "many" }');
  await button('Save').click();
  expect(await errorOf('JSON for all countries')).toContain('integer');
  expect(await versionsWritten()).toBe(0);
});

test('unsaved edits outlast a visit to another category, until they are discarded', async () => {
  const { row, link, field, button, shows } = await openPanel('?category=18');
  await field('Name in English (en_GB)').fill('Denim');
  await row('Chinos').click();
  await shows('Chinos');
  expect(await field('Name in English (en_GB)').inputValue()).toBe('Chinos');
  await row('Jeans').getByRole('img', { name: 'Unsaved' }).waitFor();

  await button('Collapse all').click();
  await row('Men').getByRole('img', { name: 'Unsaved' }).waitFor();

  await link('1 unsaved').click();
  await shows('Jeans');
  expect(await field('Name in English (en_GB)').inputValue()).toBe('Denim');
  await button('Discard').click();
  expect(await field('Name in English (en_GB)').inputValue()).toBe('Jeans');
});

test('property keys are created, changed, used, and deleted only while unused', async () => {
  const panel = await openPanel('?category=17&tab=properties&view=property-keys');
  const { page, server, field, button, written, answer, sees, errorOf, storefront } = panel;
  await button('New key').click();
  await field('Key').fill('banner');
  await button('Create').click();
  expect(await errorOf('Key')).toContain('banner');
  await field('Key').fill('colour');
  await written(() => button('Create').click());
  await button('Change colour').click();
  await field('Key').fill('theme');
  await page.getByLabel('Inheritable').check();
  await panel.save();

  await button('Delete seoTitle').click();
  await sees('is in use');
  await panel.expectAccessible();

  await page.getByRole('link', { name: 'Categories' }).click();
  await button('Set theme').click();
  await page.keyboard.type('indigo');
  await panel.save();
  expect(await storefront('byId(id: 18) { property(name: "theme") }')).toEqual({
    property: 'indigo',
  });

  await button('Remove theme').click();
  await panel.save();
  await page.getByRole('link', { name: 'Manage the keys' }).click();
  await button('Delete theme').click();
  await written(() => answer('Delete the key “theme”?', 'Delete'));
  const { propertyKeys } = await server.admin.data('{ propertyKeys { key } }');
  expect(propertyKeys.map(({ key }) => key)).toEqual(['sale', 'banner', 'seoTitle']);
});

test('a new category is asked for the custom data that the catalog requires', async () => {
  const { page, server, field, button, written, errorOf, storefront } = await openPanel();
  await server.colleague.write('changesApply', [
    ...(
      await server.admin.data('{ categories(shopKey: "ms", first: 1000) { nodes { id } } }')
    ).categories.nodes.map(({ id }) => ({
      categoryCustomDataSet: { id, key: 'owner', value: 'buying' },
    })),
    {
      customDataConfigSet: {
        properties: [{ name: 'owner', type: 'string', rules: { required: true } }],
      },
    },
  ]);
  await page.reload();
  await button('New').click();
  await page.keyboard.type('Garden');
  await button('Create').click();
  expect(await errorOf('Custom data')).toContain('"owner" is required');
  await field('Custom data').fill('{ "owner": "outdoor" }');
  await written(() => button('Create').click());
  expect(await storefront('byPath(path: "/garden") { shopLevelCustomData }')).toEqual({
    shopLevelCustomData: { owner: 'outdoor' },
  });
});

test('SEO texts show as a search result, and an image has its text by language', async () => {
  const { page, field, save, storefront, expectAccessible } =
    await openPanel('?category=18&tab=seo');
  await field('SEO title in German (de_DE)').fill(`Jeans ${'kaufen '.repeat(10)}`.trim());
  expect(await page.getByRole('figure', { name: /German/ }).innerText()).toMatch(
    /Jeans( kaufen){7} kaufe …/,
  );
  await field('Image address').fill('/denim.jpg');
  await field('What it shows, in German (de_DE)').fill('Blaue Hose');
  await expectAccessible();
  await save();
  expect(await storefront('byId(id: 18) { seoTitle image { url alt } }', IN_GERMANY)).toEqual({
    seoTitle: expect.stringMatching(/^Jeans kaufen/),
    image: { url: '/denim.jpg', alt: 'Blaue Hose' },
  });
});

test('Arabic names keep their order in breadcrumbs', async () => {
  const server = await serveShop();
  await server.admin.write('changesApply', [
    { categoryUpdate: { id: 1, name: 'رجال' } },
    { categoryUpdate: { id: 4, name: 'أحذية' } },
  ]);
  const { link } = await openPanel('?category=30', server);
  expect((await link('رجال').boundingBox()).x).toBeLessThan((await link('أحذية').boundingBox()).x);
});
