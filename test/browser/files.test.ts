import { readFileSync } from 'node:fs';
import { openPanel } from './panel.js';

test('a refused file says which column to settle, and one that deletes asks first', async () => {
  const panel = await openPanel('?view=files');
  const { page, field, button, sees, answer, versionsWritten } = panel;
  await panel.upload('garden.csv', 'Name,Parent code\nGarden,\nTools,X-17\n');
  await sees('The file cannot be imported like this');
  expect(await page.getByRole('alert').innerText()).not.toContain('--');
  expect(await button('Import into the live shop').isDisabled()).toBe(true);
  await panel.expectAccessible();

  await field('Meaning of Parent code').selectOption('Leave out');
  await sees('2 new categories');
  await page.getByLabel('Delete what the file does not have').check();
  await sees('categories deleted');
  await button('Import into the live shop').click();
  await answer('Import “garden.csv”?', 'Cancel', 'categories are deleted');
  expect(await versionsWritten()).toBe(0);
});

test('advice names the choices on the page and no flag, and each choice settles its file', async () => {
  const { page, field, button, sees, upload } = await openPanel('?view=files');
  const files = [
    {
      name: 'socks.csv',
      content: 'sku,name,price\nA1,Sock,"1,234"\n',
      advice: 'Choose “Decimal sign” below.',
      settle: () => field('Decimal sign').selectOption('point'),
      effect: '1 new product',
    },
    {
      name: 'keys.csv',
      content: 'sku,name,price,category id\nA1,Sock,12,--replace. x\n',
      advice: 'the id or key "--replace. x"',
      settle: () => field('Meaning of category id').selectOption('Leave out'),
      effect: '1 new product',
    },
    {
      name: 'bare.csv',
      content: 'Garden,x\nTools,y\nPots,z\n',
      advice: 'Say below what each column holds.',
      settle: () => field('The table has no row of headings').check(),
      effect: '3 new categories',
    },
    {
      name: 'lists.json',
      content: '{"v":1,"x":{"n":1,"a":[{"name":"X"}]},"y":{"n":2,"b":[{"name":"Y"}]}}',
      advice: '“List to read” below',
      settle: () => field('List to read').fill('b'),
      effect: '1 new category',
    },
    {
      name: 'nested.json',
      content: '[{"name":"X","aa":[{"name":"Y"}],"bb":[{"name":"Z"}]}]',
      advice: '“List of subcategories” below',
      settle: () => field('List of subcategories').fill('aa'),
      effect: '2 new categories',
    },
  ];
  for (const { name, content, advice, settle, effect } of files) {
    await upload(name, content);
    const text = await page.getByRole('alert').innerText();
    expect(text).toContain(advice);
    expect(text.replaceAll(/"[^"]*"/g, '')).not.toContain('--');
    await settle();
    await sees(effect);
    await button('Cancel').click();
  }
});

test("a table for translators is offered in the languages of the tree's other countries too", async () => {
  const { page, button } = await openPanel('?view=files&country=GB');
  const downloaded = page.waitForEvent('download');
  await button('Download: For translating into German (de_DE)').click();
  expect(readFileSync(await (await downloaded).path(), 'utf8')).toContain('Kleider');
});
