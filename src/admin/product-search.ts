import type { Sliced } from '../catalog/collections/sliced.js';
import type { Product, Products } from '../catalog/model.js';

/** Past this many words, more of them hardly narrow a search. */
const MOST_WORDS = 8;

const patternOf = (text: string) => new RegExp(text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&'), 'iu');

function textsOf({ name, referenceKey = '', variants = [] }: Product): string[] {
  const names = typeof name === 'string' ? [name] : Object.values(name);
  return [...names, referenceKey, ...variants.map((variant) => variant.referenceKey)];
}

/**
 * The product with this id or key, then those whose names and keys hold every word. It has no index,
 * so it lets other requests through while it reads.
 */
export function* searchProducts(
  products: Products,
  term: string,
  first: number,
): Sliced<Product[]> {
  const trimmed = term.trim();
  const found = new Map<number, Product>();
  const add = (candidates: Iterable<Product>) => {
    for (const product of candidates) {
      if (found.size >= first) break;
      found.set(product.id, product);
    }
  };
  const withId = /^[1-9]\d{0,9}$/.test(trimmed) ? products.get(Number(trimmed)) : undefined;
  add(withId ? [withId] : []);
  add(products.withReferenceKey(trimmed));

  const words = trimmed.split(/\s+/, MOST_WORDS).map(patternOf);
  const [longest = ''] = trimmed
    .split(/[\s"\\\p{Cc}]+/u, MOST_WORDS)
    .sort((a, b) => b.length - a.length);
  for (const batch of products.mentioning(patternOf(longest))) {
    if (found.size >= first) break;
    add(
      batch.filter((product) =>
        words.every((word) => textsOf(product).some((text) => word.test(text))),
      ),
    );
    yield;
  }
  return [...found.values()];
}
