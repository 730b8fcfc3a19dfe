import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { jest } from '@jest/globals';
import axe from 'axe-core';
import { chromium } from 'playwright-core';

// A test is many steps, each with its own limit, and a busy machine makes all of them slow.
jest.setTimeout(180_000);

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
/** The browser is to talk to the server under test, and to nothing else. */
const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
];

function findChromium() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = process.env.ROOTLINE_CHROMIUM || onPath.find((file) => existsSync(file));
  if (found) return found;
  throw new Error('Chromium is not on PATH. Install it, or set ROOTLINE_CHROMIUM to its program.');
}

let launched;
let faults = [];

afterEach(async () => {
  const contexts = (await launched)?.contexts() ?? [];
  await Promise.all(contexts.map((context) => context.close()));
  const seen = faults;
  faults = [];
  expect(seen).toEqual([]);
});

afterAll(async () => (await launched)?.close());

/**
 * Opens `url` in a fresh profile, which is closed when the test ends. The test fails if the page
 * throws, breaks its Content-Security-Policy or asks another host for anything.
 */
export async function openPage(url, options = {}) {
  launched ??= chromium.launch({ executablePath: findChromium(), args: OFFLINE });
  const browser = await launched;
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, ...options });
  page.setDefaultTimeout(20_000);
  page.on('pageerror', (error) => faults.push(error.stack));
  page.on('console', (message) => {
    if (/Content.Security.Policy|Trusted/i.test(message.text())) faults.push(message.text());
  });
  page.on('request', (request) => {
    if (new URL(request.url()).origin !== new URL(url).origin) faults.push(request.url());
  });
  await page.goto(url);
  return page;
}

/** What axe finds serious or critical on the page as it stands, one line each. */
export async function seriousViolations(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate('axe.run({ resultTypes: ["violations"] })');
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
    );
}
