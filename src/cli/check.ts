import type { Command } from 'commander';
import { NONE } from '../catalog/collections/freeze.js';
import { EMPTY_CATALOG } from '../catalog/document/build-catalog.js';
import { ROOT, type Catalog, type Category } from '../catalog/model.js';
import { quote } from '../catalog/problem.js';
import { subtrees } from '../catalog/tree.js';
import { mergeReadFiles, type Imported } from '../files/load-files.js';
import { readFiles, type ReadFile } from '../files/read-files.js';
import { readFlags, toReadOptions, type ReadFlags } from './options.js';
import { count, printRemarks, Progress, summarize } from './output.js';

/** Of the roots, and of each root's children. */
const SHOWN_BY_LEVEL = [12, 4];

export function addCheck(program: Command): void {
  const command = program
    .command('check')
    .description('report every problem in the files, or show what was understood')
    .argument('<files...>');
  for (const option of readFlags()) command.addOption(option);
  command.action(async (names: string[], flags: ReadFlags) => {
    const progress = new Progress();
    const options = toReadOptions(flags);
    const files = await progress.during(
      readFiles(names, options, { onProgress: progress.reading }),
    );
    const columns = files.flatMap(columnLines);
    let merged: Imported;
    try {
      merged = mergeReadFiles(EMPTY_CATALOG, files, options);
    } catch (error) {
      // A column's meaning often explains an error.
      for (const line of columns) console.error(line);
      throw error;
    }
    for (const line of columns) console.log(line);
    printRemarks(merged);
    const isCatalogFile = files.every(({ data }) => data && 'shops' in data);
    for (const line of isCatalogFile ? [] : treeLines(merged.catalog, ROOT, 0)) console.log(line);
    console.log(`OK: ${summarize(merged.catalog)}.`);
  });
}

function columnLines({ file, tables = [] }: ReadFile): string[] {
  return tables.flatMap(({ kind, platform, rowCount, columns, lists }) => {
    if (kind === undefined) return [];
    const meanings = [
      ...columns.flatMap(({ header, field }) =>
        field ? [[quote(header), quote(field).slice(1, -1)]] : [],
      ),
      ...lists.map((name) => [quote(name), 'nested rows']),
    ];
    const width = Math.max(...meanings.map(([header = '']) => header.length));
    return [
      `${file}: ${count(rowCount, 'row')} of ${kind}${platform ? ` (${platform})` : ''}`,
      ...meanings.map(([header = '', field]) => `  ${header.padEnd(width)}  ${field}`),
    ];
  });
}

function treeLines(catalog: Catalog, parentId: number, level: number): string[] {
  const ids = catalog.childIds.get(parentId) ?? NONE;
  const most = SHOWN_BY_LEVEL[level] ?? 0;
  const indent = '  '.repeat(level);
  const lines = ids.slice(0, most).flatMap((id) => {
    const category = catalog.categories.get(id);
    return category
      ? [indent + describe(catalog, category), ...treeLines(catalog, id, level + 1)]
      : [];
  });
  return most > 0 && ids.length > most
    ? [...lines, `${indent}… and ${ids.length - most} more`]
    : lines;
}

/** The products are those that it and the categories below it list by id. */
function describe(catalog: Catalog, category: Category): string {
  const all = [...subtrees(catalog, [category])];
  const products = new Set(
    all.flatMap(({ productSets }) => productSets.flatMap((set) => set.includeProductIds ?? NONE)),
  );
  const counts = [
    all.length > 1 && `${count(all.length - 1, 'category', 'categories')} below`,
    products.size > 0 && count(products.size, 'product'),
  ].filter(Boolean);
  const name = quote(Object.values(category.name)[0] ?? '').slice(1, -1);
  return counts.length > 0 ? `${name} (${counts.join(', ')})` : name;
}
