import { IN_GERMANY, openPanel } from './panel.js';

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
    /trousers\/denim\s+Live\s+\/men\/clothing\/trousers\/jeans\s+Former/,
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

  await field('Former path').fill('/old/denim');
  await written(() => button('Add former path').click());
  expect(await storefront('byPath(path: "/old/denim") { id }')).toEqual({ id: 18 });
  await written(() => button('Remove /old/denim').click());
  expect(await storefront('byPath(path: "/old/denim") { id }')).toBeNull();
});

test('the three flags are set per country, side by side', async () => {
  const { field, save, storefront } = await openPanel('?category=18');
  await field('Active in Germany').uncheck();
  await field('Visible in United Kingdom').uncheck();
  await field('Excluded from search in United Kingdom').check();
  await save();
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
  await field('For all countries').fill('{ "columns": 4 }');
  await field('For United Kingdom').fill('{ "sizes": ["W30"] }');
  await openTab('Products');
  await button('Remove size').click();
  await field('Supported filters').fill('type');
  await page.keyboard.press('Enter');
  await save();
  expect(
    await storefront('byId(id: 18) { shopLevelCustomData countryLevelCustomData supportedFilter }'),
  ).toEqual({
    shopLevelCustomData: { columns: 4 },
    countryLevelCustomData: { sizes: ['W30'] },
    supportedFilter: ['color', 'material', 'brand', 'type'],
  });
  expect(await versionsWritten()).toBe(1);
});

test('an error stands beside its field, on whichever tab that is, and nothing is saved', async () => {
  const { versionsWritten, field, button, openTab, errorOf, expectAccessible } =
    await openPanel('?category=18');
  await field('Slug in English (en_GB)').fill('chinos');
  await openTab('Properties');
  await button('Save').click();
  expect(await errorOf('Slug in English (en_GB)')).toContain('chinos');
  await expectAccessible();
  await field('Slug in English (en_GB)').clear();

  await openTab('Properties');
  await field('For United Kingdom').fill('{ oops');
  await button('Save').click();
  expect(await errorOf('For United Kingdom')).toContain('not valid JSON');
  await field('For United Kingdom').fill('{ "fine": true }');
  await field('For all countries').fill('{ "columns": "many" }');
  await button('Save').click();
  expect(await errorOf('For all countries')).toContain('integer');
  expect(await versionsWritten()).toBe(0);
});

test('unsaved edits outlast a visit to another category, until they are discarded', async () => {
  const { row, field, button, shows } = await openPanel('?category=18');
  await field('Name in English (en_GB)').fill('Denim');
  await row('Chinos').click();
  await shows('Chinos');
  expect(await field('Name in English (en_GB)').inputValue()).toBe('Chinos');
  await row('Jeans').getByRole('img', { name: 'Unsaved' }).waitFor();

  await row('Jeans').click();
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
