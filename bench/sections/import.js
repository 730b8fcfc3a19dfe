// Time and memory of `rootline import`, from a table on disk to a catalog file on disk.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DEFAULT_LIMITS } from '../../dist/catalog/limits.js';
import { importToFile } from '../../dist/files/import-files.js';
import { generateCategories, generateProducts } from '../generate.js';

const SIZES = [10_000, 100_000];
const ROUNDS = 3;
const MOST_GROWTH = 12;

const TABLES = {
  categories: (size) => [
    'id,parent,name',
    ...generateCategories(size).map(({ id, parentId, name }) => [id, parentId, name]),
  ],
  products: (size) => [
    'sku,name,price,categories,color,size',
    ...Array.from(generateProducts(size), ({ referenceKey, name, prices, attributes }) => [
      referenceKey,
      name,
      (prices[0].price / 100).toFixed(2),
      `${attributes.gender} > ${attributes.shelf}`,
      attributes.color,
      attributes.size.join('|'),
    ]),
  ],
};

/** Leaves out what any run costs, since that would flatter the ratios. */
async function measure(table, kind, size) {
  const options = { limits: DEFAULT_LIMITS };
  await import('../../dist/files/formats/tables/read.js');
  const [memoryBefore, start] = [process.memoryUsage.rss(), performance.now()];
  const { after } = await importToFile([table], `${table}.json`, options);
  const milliseconds = performance.now() - start;
  const bytes = process.resourceUsage().maxRSS * 1024 - memoryBefore;
  rmSync(`${table}.json`);
  if (after[kind].size !== Number(size)) throw new Error(`Got ${after[kind].size} of ${size}.`);
  console.log(JSON.stringify({ milliseconds, bytes }));
}

function compare(kind, folder) {
  const runs = SIZES.map((size) => {
    const table = join(folder, `${kind}-${size}.csv`);
    writeFileSync(table, TABLES[kind](size).join('\n'));
    // A process each, because peak memory never goes down.
    return () =>
      JSON.parse(execFileSync(process.execPath, [import.meta.filename, table, kind, size]));
  });
  const rounds = Array.from({ length: ROUNDS }, () => runs.map((run) => run()));
  const medians = (field) =>
    SIZES.map(
      (_, index) => rounds.map((round) => round[index][field]).sort((a, b) => a - b)[ROUNDS >> 1],
    );
  const [times, memories] = [medians('milliseconds'), medians('bytes')];
  SIZES.forEach((size, index) => {
    const memory = (memories[index] / 2 ** 20).toFixed(0);
    console.log(
      `${size.toLocaleString('en')} ${kind}: ${times[index].toFixed(0)} ms, ${memory} MiB`,
    );
  });
  const growth = ([small, large]) => (large / small).toFixed(1);
  console.log(
    `Time grows ${growth(times)} times, memory ${growth(memories)} times (target: at most ${MOST_GROWTH})`,
  );
}

if (process.argv.length > 2) {
  await measure(...process.argv.slice(2));
} else {
  console.log(`CSV to a catalog file; added peak memory; medians of ${ROUNDS} rounds.`);
  const folder = mkdtempSync(join(tmpdir(), 'rootline-bench-'));
  try {
    for (const kind of Object.keys(TABLES)) compare(kind, folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
