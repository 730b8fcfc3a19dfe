// Time and heap from a file's bytes to a tree with every node built.
import { editionsOf } from '../../dist/catalog/edition.js';
import { DEFAULT_LIMITS } from '../../dist/catalog/limits.js';
import { loadBytes } from '../../dist/files/load-files.js';
import { catalogOf, generateCategories } from '../generate.js';
import { median } from '../harness/wrk.js';

const ROUNDS = 7;
const MOST_GROWTH = 12;
const MOST_BYTES_PER_CATEGORY = 2048;

function heapInUse() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

function load(bytes, size) {
  const heapBefore = heapInUse();
  const start = performance.now();
  const { snapshot } = loadBytes('bench.json', bytes, { limits: DEFAULT_LIMITS });
  const tree = snapshot.tree(editionsOf(snapshot.catalog.shops[0])[0]);
  // A lookup by path builds the index of slugs too.
  const found = tree.all.filter((node) => tree.byPath(node.path) === node).length;
  const milliseconds = performance.now() - start;
  const heap = heapInUse() - heapBefore;
  // Reading the tree here also keeps it alive while the heap is measured.
  if (found !== size || tree.size !== size) throw new Error(`Found ${found} of ${size}.`);
  return { milliseconds, heap };
}

const fileOf = (size) => Buffer.from(JSON.stringify(catalogOf(generateCategories(size))));
const files = [10_000, 100_000].map((size) => ({ size, bytes: fileOf(size) }));
// The sizes take turns, so that warming up and a busy machine touch both alike.
const rounds = Array.from({ length: ROUNDS }, () =>
  files.map(({ bytes, size }) => {
    // The last tree can stay reachable until another is built, which would count as a saving.
    load(fileOf(1), 1);
    return load(bytes, size);
  }),
);
const [small, large] = files.map(({ size }, index) => ({
  size,
  milliseconds: median(rounds.map((round) => round[index].milliseconds)),
  heap: median(rounds.map((round) => round[index].heap)),
}));

console.log(`One locale, every category found by its path; medians of ${ROUNDS} rounds.`);
for (const { size, milliseconds, heap } of [small, large]) {
  console.log(
    `${size.toLocaleString('en')} categories: ${milliseconds.toFixed(0)} ms, ` +
      `${(heap / 2 ** 20).toFixed(1)} MiB, ${(heap / size).toFixed(0)} bytes each ` +
      `(target: at most ${MOST_BYTES_PER_CATEGORY})`,
  );
}
for (const [label, measure] of Object.entries({ Time: 'milliseconds', Heap: 'heap' })) {
  const growth = (large[measure] / small[measure]).toFixed(1);
  console.log(`${label} grows ${growth} times (target: at most ${MOST_GROWTH})`);
}
