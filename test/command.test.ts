import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, rootline } from './support/command.js';
import { catalogOf } from './support/gateway.js';
import { fileWith, SMALL_SHOP } from './support/small-shop.js';

describe('rootline check', () => {
  test('prints the totals of a good file', async () => {
    expect(await rootline(['check', fileWith(SMALL_SHOP)])).toEqual({
      code: 0,
      stdout: 'OK: 13 categories (4 roots, 3 levels), 0 products, 3 shop countries.\n',
      stderr: '',
    });
  });

  test('reports every problem at once, with file, line, path and cause', async () => {
    const file = fileWith(
      JSON.stringify(
        catalogOf([
          { id: 1, parentId: 2, name: 'A' },
          { id: 2, parentId: 1, name: 'B' },
          { id: 3, parentId: 99, name: 'C' },
          { id: 3, name: 'D' },
          { id: 5, name: 'E', isVisibel: false },
          { id: 6, name: 'F', isActive: 'no' },
        ]),
      ).replaceAll(/\{"id":\d,"(?:parentId|name)"/g, '\n$&'),
    );
    const { code, stdout, stderr } = await rootline(['check', file]);
    const at = (index, field) =>
      `${file}, line ${index + 2}, shops[0].categories[${index}].${field}`;
    expect(stderr.trimEnd().split('\n').sort()).toEqual([
      `${at(0, 'parentId')}: The parents form a cycle: 1 → 2 → 1.`,
      `${at(2, 'parentId')}: The parent 99 of category 3 is not in shop "ms".`,
      `${at(3, 'id')}: The category id 3 is used more than once.`,
      `${at(4, 'isVisibel')}: Unknown field "isVisibel". Did you mean "isVisible"?`,
      `${at(5, 'isActive')}: Expected true or false, but found the text "no".`,
    ]);
    expect([code, stdout]).toEqual([1, '']);
  });

  test('says in one sentence that a file is missing', async () => {
    expect(await rootline(['check', 'absent.json'])).toEqual({
      code: 1,
      stdout: '',
      stderr: 'absent.json: The file cannot be read: it does not exist.\n',
    });
  });
});

test('rootline schema prints the storefront schema', async () => {
  const { code, stdout } = await rootline(['schema']);
  expect(stdout).toBe(readFileSync(join(ROOT, 'schema/storefront.graphql'), 'utf8'));
  expect(code).toBe(0);
});

test.concurrent.each([
  [['serv'], {}, /unknown command 'serv'\n\(Did you mean serve\?\)/],
  [['serve', '--port', '70000'], {}, /--port.*from 0 to 65535/],
  [['serve', '--host', ''], {}, /--host.*Expected a name or an address/],
  [['check', 'a.json', '--limit', 'token=5'], {}, /no limit "token". Did you mean "tokens"\?/],
  [['serve'], { ROOTLINE_LOCALE: 'german' }, /ROOTLINE_LOCALE.*Expected a locale/],
  [['serve'], { ROOTLINE_WATCH: 'maybe' }, /ROOTLINE_WATCH must be true or false/],
])('%j with %j is bad usage, and says why', async (args, variables, message) => {
  const { code, stderr } = await rootline(args, variables);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(code).toBe(2);
});
