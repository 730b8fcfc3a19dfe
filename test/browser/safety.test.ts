import { storeFile, TOKEN } from '../support/admin.js';
import { openPage } from '../support/browser.js';
import { DEMO } from '../support/command.js';
import { drive, openPanel, serveShop } from './panel.js';

const MARKUP = '<img src=x onerror=alert(1)>';

test('the policy allows nothing inline, and from other hosts only images', async () => {
  const server = await serveShop();
  const policy = (await fetch(`${server.url}/admin`)).headers.get('content-security-policy');
  const directives = new Map(policy.split('; ').map((each) => each.split(/ (.*)/, 2)));
  expect(Object.fromEntries(directives)).toMatchObject({
    'default-src': "'none'",
    'frame-ancestors': "'none'",
    'require-trusted-types-for': "'script'",
  });
  expect(directives.get('img-src')).toBe("'self' https: http:");
  directives.delete('img-src');
  expect(new Set(directives.values())).toEqual(new Set(["'none'", "'self'", "'script'"]));
});

test('the token is in no address, cookie or log, and signing out forgets it', async () => {
  const server = await serveShop(DEMO, storeFile(), { ROOTLINE_LOG_LEVEL: 'debug' });
  const page = await openPage(`${server.url}/admin?category=18`);
  const { signIn, field, button, save } = drive(page, server);
  const seen = [];
  page.on('request', (request) => seen.push(request.url(), request.postData()));
  page.on('console', (message) => seen.push(message.text()));
  await signIn(TOKEN);
  await field('Name in English (en_GB)').fill('Denim');
  await save();

  expect(server.output.stderr).toContain('/admin/graphql');
  const kept = await page.context().storageState();
  expect(
    JSON.stringify([seen, page.url(), await page.content(), kept, server.output]),
  ).not.toContain(TOKEN);
  await button('Sign out').click();
  await field('Admin token').waitFor();
  expect(await page.evaluate('sessionStorage.length')).toBe(0);
});

test('a name that looks like markup stays text wherever it is shown', async () => {
  const { page, row, field, button, written, shows, sees, answer, notices, storefront } =
    await openPanel();
  const expectNoImage = async () => expect(await page.locator('img[src=x]').count()).toBe(0);
  await button('New').click();
  await page.keyboard.type(MARKUP);
  await written(() => button('Create').click());
  await shows(MARKUP);
  expect(await notices.innerText()).toContain(MARKUP);
  expect((await storefront('roots { name }')).at(-1)).toEqual({ name: MARKUP });

  await field('Search categories').fill('<img');
  expect(await row(MARKUP).innerText()).toContain(MARKUP);
  await button('Delete').click();
  await page.getByRole('dialog').waitFor();
  await expectNoImage();
  await answer(`Delete “${MARKUP}” in every country?`, 'Cancel');
  await page.getByRole('link', { name: 'History' }).click();
  await sees(`Created "${MARKUP}"`);
  await expectNoImage();
});
