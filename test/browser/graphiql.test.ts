import { openPage } from '../support/browser.js';
import { DEMO, serve } from '../support/command.js';

let server;
beforeAll(async () => {
  server = await serve([DEMO]);
});

async function run(page, tab) {
  // The four editors load after the page.
  await page.locator('.CodeMirror').nth(3).waitFor({ state: 'attached' });
  await page.getByRole('button', { name: tab, exact: true }).click();
  await page.locator('.graphiql-query-editor').getByText(tab).waitFor();
  await page.getByRole('button', { name: /^Execute query/ }).click();
  await page.locator('.result-window').getByText('"data"').waitFor();
  return JSON.parse(
    await page.locator('.result-window .CodeMirror').evaluate((node) => node.CodeMirror.getValue()),
  );
}

test('each example runs, with nothing from another host', async () => {
  const page = await openPage(`${server.url}/graphiql`);
  expect((await run(page, 'Menu')).data.roots[0]).toMatchObject({ name: 'Men', path: '/men' });
  expect((await run(page, 'CategoryPage')).data.byPath.products.nodes).toHaveLength(6);
  const { shops } = (await run(page, 'Countries')).data;
  expect(shops.map(({ countryCode }) => countryCode)).toEqual(['GB', 'DE', 'CH']);
  await page.getByRole('button', { name: 'Show Documentation Explorer' }).click();
  await page.getByRole('link', { name: 'Category', exact: true }).click();
  await page.getByText('rootlineIds').first().waitFor();
});

test("the page's address chooses the country", async () => {
  const page = await openPage(`${server.url}/graphiql?shopId=2`);
  expect((await run(page, 'CategoryPage')).data.byPath.path).toBe('/herren');
});
