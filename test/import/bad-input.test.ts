import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { ROOT } from '../support/command.js';
import { errorsOf, imported, importing, jsonOf, sample, SAMPLES } from '../support/importing.js';

const WORKBOOK = readFileSync(join(ROOT, 'fixtures/categories.xlsx'));
const SHEET = 'xl/worksheets/sheet1.xml';
const sheet = Buffer.from(unzipSync(WORKBOOK)[SHEET]);
const withSheet = (bytes) =>
  Buffer.from(zipSync({ ...unzipSync(WORKBOOK), [SHEET]: new Uint8Array(bytes) }));

const withEdit = (old, edited) => withSheet(Buffer.from(String(sheet).replace(old, edited)));

test('every error is reported at once, each at its cell', async () => {
  const rows = 'id,parent,name,slug,active\n1,,A,a/b,yes\n2,9,B,,maybe\n3,4,C,,\n4,3,D,,\n';
  expect(await errorsOf(rows)).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/^row 2, column D \(slug\): "a\/b" cannot be a slug/),
      'row 3, column E (active): Expected yes or no, but found "maybe".',
      expect.stringMatching(/^row 3, column B \(parent\): The parent 9 /),
      'row 4, column B (parent): The parents form a cycle: 3 → 4 → 3.',
    ]),
  );
});

test('fifty errors are shown, and the rest counted', async () => {
  const rows = Array.from({ length: 60 }, (_, index) => `N${index},maybe`);
  const { message } = await importing(['name,active', ...rows].join('\n')).catch((error) => error);
  expect(message.split('\n').slice(49)).toEqual([
    expect.stringContaining('row 51, column B'),
    '… and 10 more.',
  ]);
});

test.each([
  ['unknown columns', 'Foo,Bar\n1,2\n', /Tried: JSON.*Columns found: "Foo", "Bar"\. --map/],
  ['only a header', 'id,name\n', /^row 1: The table has a header, but no rows/],
  ['an open quote', 'id,name\n1,"Hats\n2,Caps\n', /^row 2, column B: A quote opens/],
  [
    'a comma with no quotes',
    'id,name\n1,Salt, pepper\n',
    /^row 2, column C: "pepper" stands beyond/,
  ],
  ['a shortened id', 'id,name\n1.23E+12,Hats\n', /^row 2, column A \(id\): A spreadsheet has/],
  ['a failed formula', 'id,parent,name\n1,#REF!,Hats\n', /^row 2, column B .*no result/],
  ['a column twice', 'name,Name\nA,B\n', /^row 1, column B .*same meaning/],
  ['a parent that two rows could be', 'name,parent\nA,\nB,\nX,A\nX,B\nY,X\n', /row 4 or row 5/],
  ['a product with no name', 'sku,price\nA-1,5\n', /^row 2: There is no product "A-1" yet/],
  ['a path of 40 levels', `A\nA${' > A'.repeat(39)}`, /^line 2: .*"treeLevels" is 32/],
  ['an empty step', '1 - A\n2 - A >  > B\n', /^line 2: .*empty step/],
  [
    'a broken line of JSON',
    '{"id":1,"name":"A"}\n{"id":2,\n',
    /^line 2, column \d+: .*not valid JSON/,
  ],
  ['a comment before JSON', `// ours\n${sample('catalog.json')}`, /^line 1, column 1: .*comment/],
  ['a cut gzip file', gzipSync(sample('paths.csv')).subarray(0, 40), /gzip data is damaged/],
  ['a cut workbook', WORKBOOK.subarray(0, 500), /The workbook is damaged/],
  ['an impossible row', withEdit('<row r="9"', '<row r="99999999999"'), /damaged.*99999999999/],
  ['an impossible column', withEdit('r="C9"', "r='CCCCCCCC9'"), /damaged.*CCCCCCCC9/],
  ['another archive', Buffer.from(zipSync({ 'a.xml': strToU8('<a/>') })), /no xlsx workbook/],
  ['an xls file', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /Save it as xlsx or CSV/],
])('%s gets one message', async (_, content, message) => {
  expect(await errorsOf(content)).toEqual([expect.stringMatching(message)]);
});

test.each([
  ['gzip', gzipSync(' '.repeat(200_000))],
  ['a workbook', withSheet(Buffer.alloc(200_000, ' '))],
  ['a workbook with one far cell', withEdit('r="A2"', 'r="XFD900000"')],
])('the size limit holds for %s, unpacked', async (_, content) => {
  expect(content.length).toBeLessThan(100_000);
  expect(await errorsOf(content, { limits: { fileBytes: 100_000 } })).toEqual([
    expect.stringContaining('too large: the limit "fileBytes" is 100000'),
  ]);
});

describe('a damaged file gives a sound catalog or a located error', () => {
  const INSERTS = [...'",;\t\n>-:/\\{}[]<019 \0', 'null', '-1', '1e99', '99999999999', '__proto__'];
  const edit = fc.record({
    at: fc.nat(),
    cut: fc.constantFrom(0, 0, 1, 1, 2, 7, 40),
    insert: fc.oneof(fc.constantFrom('', ...INSERTS), fc.nat()),
  });
  // Sampled evenly, and a number inserts a piece from elsewhere in the file.
  const damaged = (bytes) =>
    fc.noBias(fc.array(edit, { minLength: 1, maxLength: 3 })).map((edits) =>
      edits.reduce((old, { at, cut, insert }) => {
        const [start, from] = [at % old.length, insert % old.length];
        const piece =
          typeof insert === 'number' ? old.subarray(from, from + 12) : Buffer.from(insert);
        return Buffer.concat([old.subarray(0, start), piece, old.subarray(start + cut)]);
      }, bytes),
    );
  const OF_THE_WHOLE_FILE =
    /^(?:The format is not known|The workbook is damaged|This archive|Unpacked|The file cannot be read)/;

  test.each([
    ...readdirSync(SAMPLES).map((name) => [name, damaged(Buffer.from(sample(name)))]),
    ...[
      'label-items.yaml',
      'merchant-feed.xml',
      'magento-rest.json',
      'wrapped-data.json',
      'shopify-variants.csv',
      'commercetools-products.csv',
    ].map((name) => [name, damaged(readFileSync(join(SAMPLES, '../cases', name)))]),
    ['gzip', damaged(gzipSync(sample('paths.csv')))],
    ['a workbook', damaged(WORKBOOK)],
    ['a sheet', damaged(sheet).map(withSheet)],
  ])('%s', async (_, contents) => {
    const property = fc.asyncProperty(contents, async (content) => {
      const result = await importing(content).catch((error) => {
        if (error.name !== 'CatalogError') throw error;
        return error;
      });
      if (result.catalog) {
        const json = jsonOf(result.catalog);
        expect(jsonOf(await imported(json))).toBe(json);
        return;
      }
      expect(result.findings).not.toEqual([]);
      expect(
        result.findings.filter(({ place, message }) => !place && !OF_THE_WHOLE_FILE.test(message)),
      ).toEqual([]);
    });
    await fc.assert(property, { seed: 5, numRuns: 30, endOnFailure: true });
  });
});
