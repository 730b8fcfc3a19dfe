import { openPage, seriousViolations } from '../support/browser.js';
import { serve } from '../support/command.js';

test('the panel opens under its policy', async () => {
  const server = await serve();
  const page = await openPage(`${server.url}/admin`);
  await page.getByRole('heading', { name: 'Rootline' }).waitFor();
  expect(await seriousViolations(page)).toEqual([]);
});
