// Time and memory of `rootline import`, from a table or a feed on disk to a catalog file on disk.
import { execFileSync } from 'node:child_process';
import { createWriteStream, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { DEFAULT_LIMITS } from '../../dist/catalog/limits.js';
import { importToFile } from '../../dist/files/import-files.js';
import { generateCategories, generateProducts } from '../generate.js';

const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 3);
const MOST_GROWTH = 12;
/** V8 lets garbage grow with the limit, so the peak means little without one. */
const HEAP_MIB = 800;

const priceOf = ({ prices }) => (prices[0].price / 100).toFixed(2);
const pathOf = ({ attributes }) => `${attributes.gender} > ${attributes.shelf}`;

/** Each is measured at its size, and at a tenth of it. */
const FILES = {
  categories: {
    size: 100_000,
    *lines(size) {
      yield 'id,parent,name\n';
      for (const { id, parentId, name } of generateCategories(size))
        yield `${[id, parentId, name]}\n`;
    },
  },
  table: {
    size: 1_000_000,
    *lines(size) {
      yield 'sku,name,price,categories,color,size\n';
      for (const product of generateProducts(size)) {
        const { referenceKey, name, attributes } = product;
        const cells = [
          priceOf(product),
          pathOf(product),
          attributes.color,
          attributes.size.join('|'),
        ];
        yield `${[referenceKey, name, ...cells]}\n`;
      }
    },
  },
  rss: {
    size: 1_000_000,
    *lines(size) {
      yield '<rss xmlns:g="http://base.google.com/ns/1.0"><channel>\n';
      for (const product of generateProducts(size)) {
        const fields = {
          id: product.referenceKey,
          title: product.name,
          price: `${priceOf(product)} EUR`,
          product_type: pathOf(product),
          color: product.attributes.color,
        };
        const tags = Object.entries(fields).map(([tag, text]) => `<g:${tag}>${text}</g:${tag}>`);
        yield `<item>${tags.join('')}</item>\n`;
      }
      yield '</channel></rss>\n';
    },
  },
};

/** The growth leaves out what any run costs, since that would flatter it. */
async function measure(file, kind, size) {
  const [memoryBefore, start] = [process.memoryUsage.rss(), performance.now()];
  const { after } = await importToFile([file], `${file}.json`, { limits: DEFAULT_LIMITS });
  const milliseconds = performance.now() - start;
  const peak = process.resourceUsage().maxRSS * 1024;
  rmSync(`${file}.json`);
  const count = (kind === 'categories' ? after.categories : after.products).size;
  if (count !== Number(size)) throw new Error(`Got ${count} of ${size}.`);
  console.log(JSON.stringify({ milliseconds, peak, added: peak - memoryBefore }));
}

async function compare(kind, folder) {
  const largest = FILES[kind].size * Number(process.env.BENCH_SCALE ?? 1);
  const results = [];
  for (const size of [largest / 10, largest]) {
    const file = join(folder, kind);
    await pipeline(FILES[kind].lines(size), createWriteStream(file));
    // A process each, because peak memory never goes down.
    const command = [`--max-old-space-size=${HEAP_MIB}`, import.meta.filename, file, kind, size];
    const rounds = Array.from({ length: ROUNDS }, () =>
      JSON.parse(execFileSync(process.execPath, command)),
    );
    const median = (field) =>
      rounds.map((round) => round[field]).sort((a, b) => a - b)[ROUNDS >> 1];
    const [time, peak] = [median('milliseconds').toFixed(0), (median('peak') / 2 ** 20).toFixed(0)];
    console.log(`${kind}, ${size.toLocaleString('en')} rows: ${time} ms, peak ${peak} MiB`);
    results.push([median('milliseconds'), median('added')]);
  }
  const growth = (at) => (results[1][at] / results[0][at]).toFixed(1);
  console.log(
    `Time grows ${growth(0)} times, memory ${growth(1)} times (target: at most ${MOST_GROWTH})`,
  );
}

if (process.argv.length > 2) {
  await measure(...process.argv.slice(2));
} else {
  console.log(`To a catalog file, with a heap of ${HEAP_MIB} MiB; medians of ${ROUNDS} rounds.`);
  const folder = mkdtempSync(join(tmpdir(), 'rootline-bench-'));
  try {
    for (const kind of process.env.BENCH_PARTS?.split(',') ?? Object.keys(FILES)) {
      try {
        await compare(kind, folder);
      } catch (error) {
        if (!String(error.stderr).includes('HeapFull')) throw error;
        console.log(`${kind}: missed, since the heap of ${HEAP_MIB} MiB was too small`);
      }
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
