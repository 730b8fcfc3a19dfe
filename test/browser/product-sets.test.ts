import { becomes, openPanel } from './panel.js';

const LISTING = 'Matching products in United Kingdom';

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
  const women = (rest) => idsOf(panel, 6, rest);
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
  expect(await section(LISTING).getByRole('listitem').first().innerText()).toContain(
    String(expected[0]),
  );
  expect(await idsOf(panel, 150)).toEqual([]);
  await panel.expectAccessible();

  await panel.save();
  expect(await idsOf(panel, 150)).toEqual(expected);
});

test('ids are included and excluded, and one that is no id is marked as it is typed', async () => {
  const panel = await openPanel('?category=150&tab=products');
  const { field, button, errorOf } = panel;
  await button('Add list').click();
  await field('Product ids to include').fill('1001, 10x2');
  expect(await errorOf('Product ids to include')).toContain('“10x2” is not a product id');
  await field('Product ids to include').fill('1001, 1002\n1003');
  await button('Add exclusion').click();
  await field('Product ids to exclude').fill('1002');
  await previews(panel, 2, 0);
  await panel.save();
  expect(await idsOf(panel, 150)).toEqual([1001, 1003]);

  await panel.page
    .getByRole('button', { name: /^Remove set/ })
    .last()
    .click();
  await panel.save();
  expect(await idsOf(panel, 150)).toEqual([1001, 1002, 1003]);
});

test('a reference takes over the products of another set', async () => {
  const panel = await openPanel('?category=150&tab=products');
  const { field, button, answer, sees } = panel;
  await button('Add reference').click();
  await field('Find a category').fill('for her');
  await field('Gifts › For Her').check();
  await sees('follows set 149; 3 listed products');
  await panel.expectAccessible();
  await answer('Follow another category’s set', 'Add reference');
  await field('Product ids to include').fill('1001');
  await previews(panel, 9, 0);
  await panel.save();
  expect(await idsOf(panel, 150)).toEqual([1001, ...(await idsOf(panel, 148))]);
});

test('pinned products lead the listing, in their order', async () => {
  const panel = await openPanel('?category=18&tab=products');
  const { field, button, section } = panel;
  const [first, second, third, fourth] = await idsOf(panel, 18);
  await section(LISTING).getByRole('listitem').nth(2).getByRole('button').click();
  await field('Product ids to pin').fill(`${fourth} ${second}`);
  await button('Pin').click();
  await button(`Move ${fourth} up`).click();
  await button(`Unpin ${second}`).click();
  await panel.save();
  expect(await idsOf(panel, 18)).toEqual([fourth, third, first, second]);
});

test('a set is unlinked with or without the conditions that it followed', async () => {
  const panel = await openPanel('?category=148&tab=products');
  const { page, server, row, button, written, answer, shows } = panel;
  const before = await idsOf(panel, 148);
  await button('Unlink').click();
  await written(() => answer('Unlink from set 149?', 'Unlink'));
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
  await written(() => answer('Unlink from set 149?', 'Unlink'));
  expect(await idsOf(panel, 149)).toEqual([1097, 1110, 1113]);
});

test('an edit of a set that others follow shows what they gain or lose', async () => {
  const panel = await openPanel('?category=147&tab=products');
  const { field, button, written, answer, sees } = panel;
  await sees('2 other sets follow this one');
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
  const followers = page.getByText('2 other sets follow this one');
  const before = await idsOf(panel, 149);
  await followers.click();
  await button('Unlink all').click();
  await answer('Unlink from set 149?', 'Unlink');
  await panel.sees('2 product sets lose their references');
  await written(() => page.keyboard.press('Enter'));
  await followers.waitFor({ state: 'detached' });
  expect(await idsOf(panel, 149)).toEqual(before);
});
