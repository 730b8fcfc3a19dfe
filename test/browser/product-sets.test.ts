import { becomes, openPanel } from './panel.js';

const LISTING = 'Products in United Kingdom';

async function idsOf({ storefront }, id, where = '{}') {
  const selection = `byId(id: ${id}, includeHidden: true) { products(where: ${where}, first: 200) { nodes { id } } }`;
  return (await storefront(selection)).products.nodes.map((product) => product.id);
}

function previews({ section }, count, saved) {
  const text = () => section(LISTING).getByRole('status').innerText();
  return becomes(text, `${count} product${count === 1 ? '' : 's'} once saved; ${saved} now`);
}

test('a rule shows its products and their count before it is saved', async () => {
  const panel = await openPanel('?category=150&tab=products');
  const { page, field, button, section, sees } = panel;
  const women = async (rest) => (await idsOf(panel, 6, rest)).sort((a, b) => a - b);
  await button('Add rule').click();
  await field('Attribute').fill('department');
  await field('Is any of').fill('wimen');
  await page.keyboard.press('Enter');
  await sees('No product has the department “wimen”.');
  await button('Remove wimen').click();
  await field('Is any of').fill('women');
  await page.keyboard.press('Enter');
  await previews(panel, (await women()).length, 0);

  await button('Add a condition').click();
  await field('Attribute').last().fill('color');
  await field('Is none of').last().fill('black');
  await field('Only new products').check();
  const expected = await women(
    '{ isNew: true, attributes: [{ name: "color", exclude: ["black"] }] }',
  );
  expect(expected.length).toBeGreaterThan(0);
  await previews(panel, expected.length, 0);
  const [first] = (await panel.server.admin.data(`{ products(ids: [${expected[0]}]) { name } }`))
    .products;
  expect(await section(LISTING).getByRole('listitem').first().innerText()).toContain(first.name);
  expect(await idsOf(panel, 150)).toEqual([]);
  await panel.expectAccessible();

  await panel.save();
  expect(await idsOf(panel, 150)).toEqual(expected);
});

test('ids are included and excluded, and one that is no id is marked as it is typed', async () => {
  const panel = await openPanel('?category=150&tab=products');
  const { field, button, errorOf } = panel;
  await button('Add list').click();
  await panel.page.getByText('Paste ids').click();
  await field('Product ids to include').fill('1001, 10x2');
  expect(await errorOf('Product ids to include')).toContain('“10x2” is not a product id');
  await field('Product ids to include').fill('1001, 1002\n1003');
  await button('Add exclusion').click();
  await field('Find a product to exclude').fill('SKU-1002');
  await panel.page
    .getByRole('group', { name: 'Exclusion 2' })
    .getByRole('button', { name: /^Add / })
    .first()
    .click();
  await previews(panel, 2, 0);
  await panel.save();
  expect(await idsOf(panel, 150)).toEqual([1001, 1003]);

  await button('Remove exclusion 2').click();
  await panel.save();
  expect(await idsOf(panel, 150)).toEqual([1001, 1002, 1003]);
});

test('a reference takes over the products of another set', async () => {
  const panel = await openPanel('?category=150&tab=products');
  const { field, button, answer, sees } = panel;
  await button('Follow a category').click();
  await field('Find a category').fill('for her');
  await sees('follows another category; 3 listed products');
  await panel.expectAccessible();
  await answer('Follow another category’s products', 'Follow');
  await panel.page.getByText('Paste ids').click();
  await field('Product ids to include').fill('1001');
  await previews(panel, 9, 0);
  await panel.save();
  expect(await idsOf(panel, 150)).toEqual([1001, ...(await idsOf(panel, 148))]);
});

test('tiles are put in order by dragging, by their buttons, and by finding a product', async () => {
  const panel = await openPanel('?category=18&tab=products');
  const { page, field, section } = panel;
  const [first, second, third, fourth] = await idsOf(panel, 18);
  const tile = (index) =>
    page.getByRole('list', { name: 'Products' }).getByRole('listitem').nth(index);
  await tile(2).dragTo(tile(0), { steps: 3 });
  await field('Find one to pin').fill(`SKU-${fourth}`);
  await section(LISTING).getByText('Pin', { exact: true }).first().click();
  await panel.save();
  expect(await idsOf(panel, 18)).toEqual([third, fourth, first, second]);

  await tile(3)
    .getByRole('button', { name: /forward$/ })
    .press('Enter');
  await panel.save();
  expect(await idsOf(panel, 18)).toEqual([third, fourth, second, first]);
});

test('a price range is typed in the currency of each country', async () => {
  const panel = await openPanel('?category=150&tab=products');
  const { field, button, sees } = panel;
  await button('Add rule').click();
  await button('Add a price range').click();
  await field('Price up to, in United Kingdom (GBP)').pressSequentially('19.99');
  await sees('the rule matches nothing in Germany');
  await field('Price from, in Germany (EUR)').fill('200');
  await panel.expectAccessible();
  await panel.save();
  const { category } = await panel.server.admin.data(
    '{ category(id: 150) { productSets { prices { countryCode min max } } } }',
  );
  expect(category.productSets[0].prices).toEqual([
    { countryCode: 'GB', min: null, max: 1999 },
    { countryCode: 'DE', min: 20000, max: null },
  ]);
  expect((await idsOf(panel, 150)).length).toBeGreaterThan(0);

  await panel.openTab('History');
  await panel.page.locator('summary').first().click();
  await sees('price up to £19.99 in United Kingdom; price from €200.00 in Germany');
});

test("a filter's labels and the order of its values reach the storefront", async () => {
  const { page, field, button, save, storefront, expectAccessible } =
    await openPanel('?view=labels');
  const facet = async () =>
    (
      await storefront(
        'byId(id: 6) { filters { attributes { name label values(sort: DISPLAY) { value label } } } }',
      )
    ).filters.attributes.find(({ name }) => name === 'brand');
  const [first, second, third, ...rest] = (await facet()).values;
  await field('Attribute').selectOption('brand');
  await field('Title of the filter').fill('Maker');
  await field(`Label of ${third.value}`).fill('Our own');
  await page
    .getByText(third.value, { exact: true })
    .dragTo(page.getByText(first.value, { exact: true }), { steps: 3 });
  await button(`Move ${first.value} down`).click();
  await expectAccessible();
  await save();
  expect(await facet()).toEqual({
    name: 'brand',
    label: 'Maker',
    values: [{ ...third, label: 'Our own' }, second, first, ...rest],
  });
});

test('a set is unlinked with or without the conditions that it followed', async () => {
  const panel = await openPanel('?category=148&tab=products');
  const { page, server, row, button, written, answer, shows } = panel;
  const before = await idsOf(panel, 148);
  await button('Unlink').click();
  await written(() => answer('Stop following?', 'Unlink'));
  expect(await idsOf(panel, 148)).toEqual(before);
  expect(
    await server.admin.data('{ productSet(productSetId: 150) { referencedProductSetId } }'),
  ).toEqual({
    productSet: { referencedProductSetId: null },
  });

  await row('For Him').click();
  await shows('For Him');
  await button('Unlink').click();
  await page.getByLabel('Drop its conditions').check();
  await written(() => answer('Stop following?', 'Unlink'));
  expect(await idsOf(panel, 149)).toEqual([1097, 1110, 1113]);
});

test('an edit of a set that others follow shows what they gain or lose', async () => {
  const panel = await openPanel('?category=147&tab=products');
  const { field, button, written, answer, sees } = panel;
  await sees('2 categories follow this');
  await panel.page.getByText('Paste ids').click();
  await field('Product ids to include').fill('1365');
  await button('Save').click();
  await written(() =>
    answer('Save the changes to “Gifts”?', 'Save', '/gifts/for-her: 8 → 4 products'),
  );
  expect(await idsOf(panel, 148)).toEqual([1231, 1239, 1256, 1365]);
});

test('all the sets that follow one are unlinked at once', async () => {
  const panel = await openPanel('?category=147&tab=products');
  const { page, button, written, answer } = panel;
  const followers = page.getByText('2 categories follow this');
  const before = await idsOf(panel, 149);
  await followers.click();
  await button('Unlink all').click();
  await answer('Stop following?', 'Unlink');
  await panel.sees('2 rules or lists stop following another');
  await written(() => page.keyboard.press('Enter'));
  await followers.waitFor({ state: 'detached' });
  expect(await idsOf(panel, 149)).toEqual(before);
});
