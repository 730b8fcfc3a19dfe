import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { EMPTY_CATALOG } from '../../src/catalog/document/build-catalog.js';
import { configIn, editionsOfTree } from '../../src/catalog/edition.js';
import { DEFAULT_LIMITS } from '../../src/catalog/limits.js';
import { pickText } from '../../src/catalog/text/locale.js';
import { allCategories, pathIn, rootline } from '../../src/catalog/tree.js';
import { writeCategoryCsv } from '../../src/files/write/write-csv.js';
import { writeCatalogJson } from '../../src/files/write/write-json.js';
import { formatFinding } from '../../src/files/catalog-error.js';
import { mergeReadFiles } from '../../src/files/load-files.js';
import { readFiles } from '../../src/files/read-files.js';
import { ROOT, scratchFolder } from './command.js';

const folder = scratchFolder();
let fileCount = 0;

export const SAMPLES = join(ROOT, 'test/import/samples');
export const sample = (name) => readFileSync(join(SAMPLES, name), 'utf8');

/** A new file with no extension, since only the content may tell the format. */
export function fileOf(content) {
  const file = join(folder, `file-${++fileCount}`);
  const isData = typeof content !== 'string' && !Buffer.isBuffer(content);
  writeFileSync(file, isData ? JSON.stringify(content) : content);
  return file;
}

/** Merges files into the catalog `into`. Remarks come as the lines that a user sees. */
export async function importFiles(files, { into = EMPTY_CATALOG, limits, map = {}, ...rest } = {}) {
  const options = {
    ...rest,
    limits: { ...DEFAULT_LIMITS, ...limits },
    map: new Map(Object.entries(map)),
  };
  const read = await readFiles(files, options, { shops: into.shops });
  const { catalog, warnings, notes } = mergeReadFiles(into, read, options);
  return { catalog, warnings: warnings.map(formatFinding), notes: notes.map(formatFinding) };
}

export const importing = (content, options) => importFiles([fileOf(content)], options);
export const imported = async (content, options) => (await importing(content, options)).catalog;

/** Each error of an import that must fail, as `place: message`. */
export async function errorsOf(content, options) {
  const error = await importing(content, options).catch((thrown) => thrown);
  if (!error.findings) throw error.catalog ? new Error('The file was accepted.') : error;
  return error.findings.map(({ place, message }) => (place ? `${place}: ${message}` : message));
}

export const jsonOf = (catalog) => [...writeCatalogJson(catalog)].join('');

export function csvOf(catalog, countryIndex = 0) {
  const [shop] = catalog.shops;
  return writeCategoryCsv(catalog, shop, shop.countries[countryIndex]);
}

/** The categories in tree order, with their `line` of names, and their path and flags. */
export function listOf(catalog, locale) {
  return allCategories(catalog).map((category) => {
    const shop = catalog.shops.find(({ key }) => key === category.shopKey);
    const editions = editionsOfTree(shop, category.categoryTreeId);
    const edition = editions.find((each) => each.locale === locale) ?? editions[0];
    const names = rootline(catalog, category).map(({ name }) => pickText(name, [edition.locale]));
    return {
      ...configIn(category, edition.country.countryCode),
      ...category,
      line: names.join(' > '),
      path: pathIn(catalog, category, edition),
    };
  });
}

export const linesOf = (catalog, locale) => listOf(catalog, locale).map(({ line }) => line);

/** By reference key, else id, with the `categories` that list each. */
export function productsOf(catalog) {
  const lists = listOf(catalog).map(({ line, productSets }) => ({
    line,
    ids: productSets.flatMap(({ includeProductIds = [] }) => includeProductIds),
  }));
  return Object.fromEntries(
    Array.from(catalog.products.values(), (product) => [
      product.referenceKey ?? product.id,
      {
        ...product,
        categories: lists.filter(({ ids }) => ids.includes(product.id)).map(({ line }) => line),
      },
    ]),
  );
}

/** Both exports read back as the same, and change nothing in the catalog that they came from. */
export async function expectRoundTrips(catalog) {
  const json = jsonOf(catalog);
  const copy = await imported(json);
  expect(jsonOf(copy)).toBe(json);
  const exports = [json];
  if (catalog.categories.size > 0) {
    const inTable = (each) =>
      listOf(each)
        .filter(({ categoryTreeId }) => categoryTreeId === 1)
        .map((category) => [
          ...['id', 'parentId', 'referenceKey', 'name', 'path'].map((field) => category[field]),
          ...['isActive', 'isVisible', 'isExcludedFromSearch'].map((field) => category[field]),
          Object.fromEntries(category.properties.map(({ key, value }) => [key, value])),
        ]);
    expect(inTable(await imported(csvOf(catalog)))).toEqual(inTable(catalog));
    exports.push(...catalog.shops[0].countries.map((_, index) => csvOf(catalog, index)));
  }
  for (const content of exports) {
    expectSame(await imported(content, { into: catalog }), catalog);
    expectSame(await imported(content, { into: catalog, replace: true }), catalog);
  }
}

/** An import that changes nothing gives the very catalog back, so a store makes no version. */
export function expectSame(after, before) {
  if (after !== before) expect(jsonOf(after)).toBe(jsonOf(before));
  expect(after === before).toBe(true);
}
