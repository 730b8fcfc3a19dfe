import { basename } from 'node:path';
import { type Catalog, ROOT } from '../catalog/model.js';
import { type Finding, formatFindings } from '../files/catalog-error.js';

export function count(number: number, one: string, many = `${one}s`): string {
  return `${number.toLocaleString('en')} ${number === 1 ? one : many}`;
}

/** As `1,413 categories (1 root, 8 levels), 0 products, 1 shop country`. */
export function summarize({ categories, childIds, products, shops }: Catalog): string {
  const roots = childIds.get(ROOT) ?? [];
  let levels = 0;
  for (let ids = roots; ids.length > 0; ids = ids.flatMap((id) => childIds.get(id) ?? [])) levels++;
  return [
    `${count(categories.size, 'category', 'categories')} (${count(roots.length, 'root')}, ${count(levels, 'level')})`,
    count(products.size, 'product'),
    count(shops.flatMap((shop) => shop.countries).length, 'shop country', 'shop countries'),
  ].join(', ');
}

export function printRemarks(remarks: Record<'warnings' | 'notes', readonly Finding[]>): void {
  for (const line of formatFindings(remarks.warnings)) console.error(`Warning: ${line}`);
  for (const line of formatFindings(remarks.notes)) console.error(`Note: ${line}`);
}

/** Work that ends sooner shows no percentages. */
const QUIET_MS = 300;

/** One line on a terminal that says how far the work is. In a pipe it says nothing. */
export class Progress {
  readonly #startedAt = Date.now();
  #shown = '';

  constructor(
    private readonly stream: NodeJS.WriteStream = process.stderr,
    private readonly terminal = process.env.TERM,
  ) {}

  readonly reading = (file: string, share: number): void => {
    const name = basename(file).slice(0, 50);
    if (share >= 1) this.show(`Reading ${name}`);
    else if (Date.now() - this.#startedAt > QUIET_MS) {
      this.show(`Reading ${name}: ${Math.floor(share * 100)}%`);
    }
  };

  readonly show = (text: string): void => {
    if (!this.stream.isTTY || this.terminal === 'dumb' || text === this.#shown) return;
    this.#shown = text;
    this.stream.write(`\r\x1b[K${text}`);
  };

  /** Clears the line once the work has ended, well or not. */
  during<T>(work: Promise<T>): Promise<T> {
    return work.finally(() => this.show(''));
  }
}
