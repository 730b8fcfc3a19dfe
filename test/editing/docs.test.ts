import { readFileSync } from 'node:fs';
import { buildSchema } from 'graphql';
import { storeFile } from '../support/admin.js';
import { DEMO } from '../support/command.js';
import { schemaText } from '../support/contract.js';
import { readPage } from '../support/markdown.js';
import { storeAt } from '../support/store.js';

const { blocks, prose } = readPage('docs/editing.md');

test('the "graphql admin" examples run in order on the demo, with the answers shown', async () => {
  const seed = JSON.parse(readFileSync(DEMO, 'utf8'));
  const shop = await storeAt(storeFile(), { seed, author: 'admin' });
  expect.hasAssertions();
  for (const [index, { kind, code, place }] of blocks.entries()) {
    if (kind !== 'graphql admin') continue;
    const data = await shop.data(code);
    const next = blocks[index + 1];
    if (next?.kind === 'json') expect({ place, data }).toEqual({ place, ...JSON.parse(next.code) });
    else expect({ place, errors: Object.values(data)[0].errors }).toEqual({ place, errors: [] });
  }
});

test('the page names every mutation and every error code', () => {
  const schema = buildSchema(schemaText('admin.graphql'));
  const names = [
    ...Object.keys(schema.getMutationType().getFields()),
    ...schema
      .getType('WriteErrorCode')
      .getValues()
      .map(({ name }) => name),
  ];
  expect(names.filter((name) => !prose.includes(`\`${name}\``))).toEqual([]);
});
