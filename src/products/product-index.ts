import { isDeepStrictEqual } from 'node:util';
import type { IdMap } from '../catalog/collections/id-map.js';
import type { Product, ProductSet } from '../catalog/model.js';
import { AttributeIndex } from './attribute-index.js';
import { Derivations } from './derivations.js';
import { Launches } from './launches.js';
import { Offers } from './offers.js';
import type { RowSet } from './row-set.js';
import { type Former, Rows } from './rows.js';

/** All that does not depend on prices or availability. A price feed leaves it as it is. */
export class Traits {
  readonly all: RowSet;
  readonly attributes: AttributeIndex;
  readonly launches: Launches;
  readonly ofSet = new Derivations<ProductSet>();
  readonly ofSets = new Derivations<readonly ProductSet[]>();
  readonly #byCountry = new Map<string, Derivations<object>>();

  constructor(rows: Rows, former?: Former<Traits>) {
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
  readonly rows: Rows;
  readonly traits: Traits;
  readonly #offers = new Map<string, Offers>();

  /** With `earlier`, it reads only the products that differ from that index's. */
  constructor(products: IdMap<Product>, earlier?: ProductIndex) {
    if (!earlier) {
      this.rows = Rows.of(products);
      this.traits = new Traits(this.rows);
      return;
    }
    const before = earlier.rows.products;
    const changed = [...products.idsChangedSince(before)];
    let since;
    if (changed.every((id) => haveSameTraits(before.get(id), products.get(id)))) {
      this.rows = earlier.rows.sharedWith(products);
      this.traits = earlier.traits;
      since = { changedRows: changed.map((id) => this.rows.rowOf(id)).filter((row) => row >= 0) };
    } else {
      const { rows, formerRows } = earlier.rows.followedBy(products, changed);
      this.rows = rows;
      this.traits = new Traits(rows, { part: earlier.traits, formerRows });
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

function haveSameTraits(a: Product | undefined, b: Product | undefined): boolean {
  const traits = (product: Product | undefined) =>
    product && [product.attributes, product.master?.attributes, product.isNew, product.firstLiveAt];
  return isDeepStrictEqual(traits(a), traits(b));
}

const indexes = new WeakMap<IdMap<Product>, ProductIndex>();

/**
 * The latest index, under a few of its products. A later version shares nearly all products, so
 * it finds the index here even when the version that it was built for is gone, and the index is
 * freed with the last catalog that could use it.
 */
const latest = new WeakMap<Product, ProductIndex>();
const LANDMARKS = 16;

function landmarksOf(products: IdMap<Product>): Product[] {
  const landmarks: Product[] = [];
  for (const product of products.values()) if (landmarks.push(product) === LANDMARKS) break;
  return landmarks;
}

/** Built on first use, from the index of a related version where there is one. */
export function productIndexOf(products: IdMap<Product>): ProductIndex {
  let index = indexes.get(products);
  if (!index) {
    const landmarks = landmarksOf(products);
    const earlier = landmarks.map((product) => latest.get(product)).find(Boolean);
    indexes.set(products, (index = new ProductIndex(products, earlier)));
    if (earlier) for (const product of landmarksOf(earlier.rows.products)) latest.delete(product);
    for (const product of landmarks) latest.set(product, index);
  }
  return index;
}
