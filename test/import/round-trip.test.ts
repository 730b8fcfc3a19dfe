import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { catalogOf } from '../support/gateway.js';
import {
  csvOf,
  expectRoundTrips,
  expectSame,
  imported,
  linesOf,
  listOf,
} from '../support/importing.js';

const RUNS = { seed: 5, numRuns: 40 };
const AWKWARD = [
  ...['Salt, pepper and oil', 'A > B', '3/4', 'a;b', '12"', '"', "'", "'90s", '\\', '|', '#'],
  ...['=1+1', '+44', '-5%', '@home', '007', '1E5', '1/2', 'Mar 3', 'TRUE', '#N/A', 'null', '0'],
  ...[' ', '\t', '\n', '\r\n', '\u00a0', '\ufeff', '\u001a', '\0', 'sep=;', '```', 'name', 'id'],
  ...['Crème', 'Cre\u0300me', '茶具', 'أحذية', '😀', '__proto__', 'constructor'],
];
const text = fc
  .array(fc.constantFrom(...AWKWARD), { minLength: 1, maxLength: 3 })
  .map((parts) => parts.join(''));
const name = text.filter((each) => each.trim() !== '');
const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

/** Up to eight categories with ids from 1 to 8, so that two such trees overlap. */
function trees(content) {
  const entry = fc.record({ id: fc.integer({ min: 1, max: 8 }), above: fc.nat(), ...content });
  return fc.uniqueArray(entry, { minLength: 1, selector: ({ id }) => id }).map((entries) =>
    entries.map(({ above, ...fields }, index) => ({
      ...fields,
      parentId: entries[(above % (index + 1)) - 1]?.id,
    })),
  );
}

test('a name with commas stays one category', async () => {
  const catalog = await imported(catalogOf([{ id: 1, name: 'Salt, pepper and oil' }]));
  expect(linesOf(await imported(csvOf(catalog)))).toEqual(['Salt, pepper and oil']);
  expectSame(await imported(csvOf(catalog), { into: catalog }), catalog);
});

test('any catalog reads back from its exports, in which no cell is a formula', async () => {
  const categories = trees({
    name: fc.record({ en_GB: name, de_DE: name }, { requiredKeys: ['en_GB'] }),
    description: sometimes(text),
    key: sometimes(text),
    value: sometimes(fc.oneof(text, fc.constant(''))),
    isActive: sometimes(fc.boolean()),
    countries: sometimes(
      fc.tuple(fc.record({ countryCode: fc.constant('DE'), name, isVisible: fc.boolean() })),
    ),
  });
  const property = fc.asyncProperty(categories, text, async (entries, propertyKey) => {
    const written = entries.map(({ key, value, ...entry }) => ({
      ...entry,
      referenceKey: key && `${key}${'x'.repeat(entry.id - 1)}`,
      properties: value === undefined ? [] : [{ key: propertyKey, value }],
    }));
    const catalog = await imported(catalogOf(written, { propertyKeys: [{ key: propertyKey }] }));
    await expectRoundTrips(catalog);
    const cells = parse(csvOf(catalog, 1), { bom: true }).flat();
    expect(cells.filter((cell) => /^\s*[=+\-@]|^[\t\r]/.test(cell))).toEqual([]);
  });
  await fc.assert(property, RUNS);
});

test('a replacing import of any tree over any other gives that tree', async () => {
  const tree = trees({ name: fc.constantFrom('A', 'B', 'C'), isActive: fc.boolean() });
  const shape = (catalog) => listOf(catalog).map(({ id, line, isActive }) => [id, line, isActive]);
  const tableOf = (rows) =>
    [
      'id,parent,name,active',
      ...rows.map((row) => [row.id, row.parentId, row.name, row.isActive]),
    ].join('\n');
  const property = fc.asyncProperty(tree, tree, async (first, second) => {
    const into = await imported(catalogOf(first));
    const wanted = shape(await imported(catalogOf(second)));
    for (const content of [tableOf(second), catalogOf(second)]) {
      const catalog = await imported(content, { into, replace: true });
      expect(shape(catalog)).toEqual(wanted);
      expectSame(await imported(content, { into: catalog, replace: true }), catalog);
    }
  });
  await fc.assert(property, RUNS);
});

test('any rows by path, merged into any tree, change nothing the second time', async () => {
  const names = fc.constantFrom('A', 'B', 'b');
  const rows = fc.array(fc.tuple(fc.array(names, { minLength: 1, maxLength: 3 }), fc.boolean()), {
    minLength: 1,
  });
  const property = fc.asyncProperty(trees({ name: names }), rows, async (first, paths) => {
    const content = [
      'path,active',
      ...paths.map(([path, flag]) => `${path.join(' > ')},${flag}`),
    ].join('\n');
    const catalog = await imported(content, { into: await imported(catalogOf(first)) });
    expect(linesOf(catalog)).toEqual(
      expect.arrayContaining(paths.map(([path]) => path.join(' > '))),
    );
    expectSame(await imported(content, { into: catalog }), catalog);
  });
  await fc.assert(property, RUNS);
});
