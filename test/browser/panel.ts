import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { adminOf, serveStore, storeFile, TOKEN } from '../support/admin.js';
import { openPage, seriousViolations } from '../support/browser.js';
import { DEMO, eventually, scratchFolder } from '../support/command.js';

export const OTHER_TOKEN = 'the-token-of-a-colleague';
const servers = [];

let demo;

afterEach(async () => {
  await Promise.all(servers.splice(0).map((server) => server.stop('SIGKILL')));
  await demo?.admin.write('revert', 1);
});

export function catalogFile(catalog) {
  const file = join(scratchFolder(), 'catalog.json');
  writeFileSync(file, JSON.stringify(catalog));
  return file;
}

/** `colleague` edits beside the page. With `file` null, the store is empty. */
async function startShop(file = DEMO, store = storeFile(), env = {}) {
  const server = await serveStore(store, file ? [file] : [], {
    ROOTLINE_ADMIN_TOKENS: `colleague:${OTHER_TOKEN}`,
    ...env,
  });
  return { ...server, colleague: adminOf(server, OTHER_TOKEN) };
}

/** A server with a store of its own, which ends with the test. */
export async function serveShop(...options) {
  servers.push(await startShop(...options));
  return servers.at(-1);
}

/** Signs in with this query string. Without a server it is the demo, which each test gives back. */
export async function openPanel(search = '', server = undefined) {
  server ??= demo ??= await startShop();
  const revision = async () => (await adminOf(server).data('{ revision }')).revision;
  const first = await revision();
  const panel = drive(await openPage(`${server.url}/admin${search}`), server);
  await panel.signIn(TOKEN);
  await panel.page.getByRole('button', { name: 'Sign out' }).waitFor();
  return { ...panel, versionsWritten: async () => (await revision()) - first };
}

/** The panel's parts, found as a user finds them: by role and name. */
export function drive(page, server) {
  const byRole = (role) => (name) => page.getByRole(role, { name, exact: true });
  const button = byRole('button');
  const row = (name) =>
    page.getByRole('treeitem').filter({ has: page.getByTitle(name, { exact: true }) });
  const field = (name) => page.getByLabel(name, { exact: true });
  const notices = page.getByRole('status', { name: 'Notices' });

  /** Runs `edit`, and waits until the page has said that it is saved. */
  async function written(edit) {
    const dismiss = notices.getByRole('button', { name: 'Dismiss' });
    await dismiss.evaluateAll((buttons) => buttons[0]?.click());
    await edit();
    await notices.getByRole('button', { name: 'Undo' }).waitFor();
  }

  /** Waits for the dialog with this title, checks its words, and presses `action` in it. */
  async function answer(title, action, ...words) {
    const dialog = byRole('dialog')(title);
    await dialog.waitFor();
    for (const text of words) expect(await dialog.innerText()).toContain(text);
    await dialog.getByRole('button', { name: action, exact: true }).click();
  }

  return {
    page,
    server,
    button,
    row,
    field,
    notices,
    written,
    answer,
    section: byRole('region'),
    link: byRole('link'),
    option: byRole('option'),
    /** Goes to a page of the top bar. */
    visit: (name) => page.getByRole('navigation', { name: 'Panel' }).getByText(name).click(),
    /** Makes the page ask for others' edits now, as it does when its tab comes to the front. */
    poll: () =>
      page.evaluate("document.dispatchEvent(new Event('visibilitychange', { bubbles: true }))"),
    upload: (name, content) =>
      page
        .getByLabel('Drop a file here')
        .setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(content) }),
    save: () => written(() => button('Save').click()),
    openTab: (name) => page.getByRole('tab', { name }).click(),
    sees: (text) => page.getByText(text).first().waitFor(),
    shows: (name) => page.getByRole('heading', { level: 2, name, exact: true }).waitFor(),
    async signIn(token) {
      await field('Admin token').fill(token);
      await button('Sign in').click();
    },
    /** Presses keys in the tree, each once the tree has given the focus to the selected row. */
    async press(...keys) {
      for (const key of keys) {
        await page
          .locator('[aria-busy=false] [role=treeitem][data-is-current=true]:focus')
          .waitFor();
        await page.keyboard.press(key);
      }
    },
    rowNames: () => page.getByRole('treeitem').locator('bdi').allTextContents(),
    /** Waits until the field is marked as wrong, and gives the text that is tied to it. */
    async errorOf(name) {
      const invalid = field(name).and(page.locator('[aria-invalid=true]'));
      return page.locator(`[id="${await invalid.getAttribute('aria-describedby')}"]`).innerText();
    },
    /** One field of the storefront's `Query`, such as `byId(id: 1) { name }`. */
    async storefront(selection, headers) {
      const { data, errors } = await server.query(`{ answer: ${selection} }`, {}, headers);
      expect(errors).toBeUndefined();
      return data.answer;
    },
    async expectAccessible() {
      for (const colorScheme of ['dark', 'light']) {
        await page.emulateMedia({ colorScheme });
        expect(await seriousViolations(page)).toEqual([]);
      }
    },
  };
}

export const IN_GERMANY = { 'x-shop-id': '2' };

export function becomes(read, expected) {
  return eventually(async () => expect(await read()).toEqual(expected));
}
