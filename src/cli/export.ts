import { stat } from 'node:fs/promises';
import { Readable } from 'node:stream';
import { type Command, Option } from 'commander';
import { countriesOfTree } from '../catalog/edition.js';
import { type Catalog, SHARED_TREE } from '../catalog/model.js';
import { quote } from '../catalog/problem.js';
import { writeCatalogJson } from '../files/write/write-json.js';
import { loadFiles } from '../files/load-files.js';
import { parseFileName } from '../files/read-files.js';
import { writeOut } from '../files/write/write-out.js';
import { badUsage } from './command-error.js';
import { addOptionsWithVariables, type ReadFlags, readFlags, toReadOptions } from './options.js';
import { printRemarks, Progress } from './output.js';

interface ExportFlags extends ReadFlags {
  readonly store?: string;
  readonly format?: 'json' | 'csv' | 'labels';
  readonly out?: string;
}

type Writer = (
  catalog: Catalog,
  flags: ExportFlags,
) => Iterable<string> | Promise<Iterable<string>>;

const WRITERS: Record<NonNullable<ExportFlags['format']>, Writer> = {
  json: writeCatalogJson,
  csv: async (catalog, flags) => [await csvOf(catalog, flags)],
  labels: async (catalog) => [
    (await import('../files/write/write-labels.js')).writeLabelsCsv(catalog),
  ],
};

export function addExport(program: Command): void {
  const command = program
    .command('export')
    .description(
      'write the catalog of files or a store as JSON, or its categories or labels as CSV',
    )
    .argument('[files...]');
  addOptionsWithVariables(command, [
    new Option('--store <location>', 'the SQLite file or postgres:// address to read'),
  ]);
  command
    .addOption(
      new Option('--format <format>', 'csv where --out ends in .csv, else json').choices([
        'json',
        'csv',
        'labels',
      ]),
    )
    .option('--out <file>', 'the file to write, in place of standard output');
  for (const option of readFlags()) command.addOption(option);
  command.action(async (files: string[], flags: ExportFlags) => {
    const hasBoth = files.length > 0 && command.getOptionValueSource('store') === 'cli';
    if (hasBoth || (files.length === 0 && !flags.store)) {
      badUsage('Give either files or --store STORE.');
    }
    const { out, format = /\.csv(?:\.gz)?$/i.test(out ?? '') ? 'csv' : 'json' } = flags;
    if (out) await refuseSource(out, files.length > 0 ? files : [flags.store ?? '']);
    const catalog = await catalogOf(files, flags);
    const pieces = await WRITERS[format](catalog, flags);
    if (out) await writeOut(out, pieces);
    else Readable.from(pieces).pipe(process.stdout);
  });
}

/** An export does not hold all that its source does: a store's history, a table's other columns. */
async function refuseSource(out: string, sources: readonly string[]): Promise<void> {
  const find = (file: string) => stat(file, { bigint: true }).catch(() => undefined);
  const target = await find(out);
  for (const source of target?.isFile() ? sources : []) {
    const found = await find(parseFileName(source).file);
    if (found?.ino !== target?.ino || found?.dev !== target?.dev) continue;
    badUsage(`${out} is what is being exported. Give --out another file.`);
  }
}

async function catalogOf(files: readonly string[], flags: ExportFlags): Promise<Catalog> {
  const options = toReadOptions(flags);
  if (files.length > 0) {
    const progress = new Progress();
    const loaded = await progress.during(loadFiles(files, options, progress.reading));
    printRemarks(loaded);
    return loaded.snapshot.catalog;
  }
  const { openStore } = await import('../store/open-store.js');
  const store = await openStore(flags.store ?? '', {
    limits: options.limits,
    mustExist: true,
    isReadOnly: true,
  });
  await store.close();
  return store.snapshot.catalog;
}

async function csvOf(catalog: Catalog, flags: ExportFlags): Promise<string> {
  const [shop, another] = catalog.shops.filter(({ key }) => key === (flags.shop ?? key));
  if (!shop || another) {
    const known = catalog.shops.map(({ key }) => quote(key)).join(', ');
    const message = known ? `Choose one of ${known} with --shop.` : 'The catalog has no shop.';
    badUsage(message);
  }
  const country = flags.country
    ? shop.countries.find(({ countryCode }) => countryCode === flags.country)
    : (countriesOfTree(shop, SHARED_TREE)[0] ?? shop.countries[0]);
  if (!country) {
    const known = shop.countries.map(({ countryCode }) => countryCode).join(', ');
    const message = known ? `Choose one of ${known} with --country.` : 'The shop has no country.';
    badUsage(message);
  }
  if (!flags.country && shop.countries.length > 1) {
    console.error(
      `Note: These are the categories of ${country.countryCode}; --country chooses another.`,
    );
  }
  const { writeCategoryCsv } = await import('../files/write/write-csv.js');
  return writeCategoryCsv(catalog, shop, country);
}
