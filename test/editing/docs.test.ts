import { readFileSync } from 'node:fs';
import { buildSchema } from 'graphql';
import { storeFile } from '../support/admin.js';
import { DEMO } from '../support/command.js';
import { schemaText } from '../support/contract.js';
import { readPage } from '../support/markdown.js';
import { storeAt } from '../support/store.js';

const PAGES = ['docs/editing.md', 'docs/drafts.md'];

test.each(PAGES)('the admin examples of %s run in order on the demo', async (page) => {
  const { blocks } = readPage(page);
  const seed = JSON.parse(readFileSync(DEMO, 'utf8'));
  const shop = await storeAt(storeFile(), { seed, author: 'admin' });
  expect.hasAssertions();
  for (const [index, { kind, code, place }] of blocks.entries()) {
    if (kind !== 'graphql admin') continue;
    const data = await shop.data(code, {}, { 'x-draft': /^# X-Draft: (\d+)/.exec(code)?.[1] });
    const next = blocks[index + 1];
    if (next?.kind === 'json') expect({ place, data }).toEqual({ place, ...JSON.parse(next.code) });
    else
      expect({ place, errors: Object.values(data).flatMap(({ errors }) => errors) }).toEqual({
        place,
        errors: [],
      });
  }
});

test('the pages name every mutation and every error code', () => {
  const text = PAGES.map(readPage)
    .flatMap(({ prose, blocks }) => [prose, ...blocks.map(({ code }) => code)])
    .join();
  const schema = buildSchema(schemaText('admin.graphql'));
  const names = [
    ...Object.keys(schema.getMutationType().getFields()),
    ...schema
      .getType('WriteErrorCode')
      .getValues()
      .map(({ name }) => name),
  ];
  expect(names.filter((name) => !new RegExp(`[\` ]${name}[\`(]`).test(text))).toEqual([]);
});
