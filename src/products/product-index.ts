import { isDeepStrictEqual } from 'node:util';
import type { IdMap } from '../catalog/collections/id-map.js';
import type { Product, ProductSet } from '../catalog/model.js';
import { AttributeIndex } from './attribute-index.js';
import { Launches } from './launches.js';
import { Offers } from './offers.js';
import type { RowSet } from './row-set.js';
import { type Earlier, RowNumbering } from './row-numbering.js';

/**
 * Remembers the rows derived for a piece of catalog data, for as long as that piece lives and
 * the inputs stay the same objects. So a new version evaluates only what its write has touched.
 */
class Derivations<Key extends object> {
  readonly #known = new WeakMap<Key, { inputs: readonly unknown[]; rows: RowSet }>();

  get(key: Key, inputs: readonly unknown[], derive: () => RowSet): RowSet {
    const known = this.#known.get(key);
    if (known?.inputs.length === inputs.length && known.inputs.every((x, at) => x === inputs[at])) {
      return known.rows;
    }
    const rows = derive();
    this.#known.set(key, { inputs, rows });
    return rows;
  }
}

/** All that does not depend on prices or availability. A price feed leaves it as it is. */
export class ProductFacts {
  readonly all: RowSet;
  readonly attributes: AttributeIndex;
  readonly launches: Launches;
  readonly ofSet = new Derivations<ProductSet>();
  readonly ofSets = new Derivations<readonly ProductSet[]>();
  readonly #byCountry = new Map<string, Derivations<object>>();

  constructor(rows: RowNumbering, former?: Earlier<ProductFacts>) {
    this.all = rows.all();
    this.attributes = new AttributeIndex(
      rows,
      former && { ...former, part: former.part.attributes },
    );
    this.launches = new Launches(rows, former && { ...former, part: former.part.launches });
  }

  /** For what differs by country: the `sale` property, and which children are shown. */
  derivedIn(countryCode: string): Derivations<object> {
    const derived = this.#byCountry.get(countryCode) ?? new Derivations();
    this.#byCountry.set(countryCode, derived);
    return derived;
  }
}

/** One version's products as columns and posting lists, for every shop, country and locale. */
export class ProductIndex {
  readonly rows: RowNumbering;
  readonly facts: ProductFacts;
  readonly #offers = new Map<string, Offers>();

  /** With `earlier`, it reads only the products that differ from that index's. */
  constructor(products: IdMap<Product>, earlier?: ProductIndex) {
    if (!earlier) {
      this.rows = RowNumbering.of(products);
      this.facts = new ProductFacts(this.rows);
      return;
    }
    const before = earlier.rows.products;
    const changed = [...products.idsChangedSince(before)];
    let since;
    if (changed.every((id) => haveSameFacts(before.get(id), products.get(id)))) {
      this.rows = earlier.rows.sharedWith(products);
      this.facts = earlier.facts;
      since = { changedRows: changed.map((id) => this.rows.rowOf(id)).filter((row) => row >= 0) };
    } else {
      const { rows, formerRows } = earlier.rows.followedBy(products, changed);
      this.rows = rows;
      this.facts = new ProductFacts(rows, { part: earlier.facts, formerRows });
      since = { formerRows };
    }
    for (const [countryCode, part] of earlier.#offers) {
      this.#offers.set(countryCode, new Offers(this.rows, countryCode, { part, ...since }));
    }
  }

  offersIn(countryCode: string): Offers {
    let offers = this.#offers.get(countryCode);
    if (!offers) this.#offers.set(countryCode, (offers = new Offers(this.rows, countryCode)));
    return offers;
  }
}

function haveSameFacts(a: Product | undefined, b: Product | undefined): boolean {
  const facts = (product: Product | undefined) =>
    product && [product.attributes, product.master?.attributes, product.isNew, product.firstLiveAt];
  return isDeepStrictEqual(facts(a), facts(b));
}

const indexes = new WeakMap<IdMap<Product>, ProductIndex>();

/**
 * A new version's index is patched from the latest one, but a version must not point to the one
 * before, or none would ever be freed. So the latest index is kept under a few sample products,
 * which the next version almost surely shares. Without this, each write would cost a full build.
 */
const latest = new WeakMap<Product, ProductIndex>();
const SAMPLE_SIZE = 16;

function sampleOf(products: IdMap<Product>): Product[] {
  const sample: Product[] = [];
  for (const product of products.values()) {
    if (sample.length === SAMPLE_SIZE) break;
    sample.push(product);
  }
  return sample;
}

/** Built on first use, from the index of a related version where there is one. */
export function productIndexOf(products: IdMap<Product>): ProductIndex {
  let index = indexes.get(products);
  if (!index) {
    const sample = sampleOf(products);
    const earlier = sample.map((product) => latest.get(product)).find(Boolean);
    indexes.set(products, (index = new ProductIndex(products, earlier)));
    if (earlier) for (const product of sampleOf(earlier.rows.products)) latest.delete(product);
    for (const product of sample) latest.set(product, index);
  }
  return index;
}
