import { withRoom } from '../catalog/collections/number-lists.js';
import type { Terms } from '../catalog/collections/terms.js';
import type { ProductFacts, Products } from '../catalog/model.js';
import { AttributeIndex } from './attribute-index.js';
import { addRow, copyOf, hasRow, removeRow } from './bitmap.js';
import { type Offers, OffersEditor } from './offers.js';
import { RowSet } from './row-set.js';
import { RowTable } from './row-table.js';
import { finishNow, inSlices, type Sliced } from '../catalog/collections/sliced.js';

/** Below this many rows, a table is too small for its waste to matter. */
const SMALL_TABLE = 1000;

/** What the versions that share a table have in common. */
interface Shared {
  readonly table: RowTable;
  readonly attributes: AttributeIndex;
  /** How many rows the table started with. Later ones are listed less compactly. */
  readonly firstSize: number;
}

/** One version's products as columns and posting lists, for every shop, country and locale. */
export class ProductIndex {
  readonly table: RowTable;
  readonly attributes: AttributeIndex;
  /** The table's size once it had all of this version's rows. */
  readonly rowCount: number;

  private constructor(
    readonly products: Products,
    private readonly shared: Shared,
    /** The rows of this version. It stays the same object while only prices and stock change. */
    readonly live: RowSet,
    private readonly offers: Map<string, Offers>,
  ) {
    this.table = shared.table;
    this.attributes = shared.attributes;
    this.rowCount = this.table.size;
  }

  static *build(products: Products, countryCodes: Iterable<string>): Sliced<ProductIndex> {
    const table = new RowTable(products.terms);
    const editors = Array.from(new Set(countryCodes), (code) => new OffersEditor(code));
    yield* inSlices(products.facts(), (product) => {
      const first = table.rowsFor(product, []);
      for (const editor of editors) editor.put(first, product);
    });
    const attributes = new AttributeIndex(table);
    yield* attributes.build();
    const shared = { table, attributes, firstSize: table.size };
    return new ProductIndex(products, shared, table.all().asBitmap(), finished(editors, table));
  }

  /** The index of a related version. It reads only the products that differ, unless most do. */
  *followedBy(products: Products): Sliced<ProductIndex> {
    const { table, attributes, firstSize } = this.shared;
    const mostIds = products.size / 2 + SMALL_TABLE;
    const isWasteful = table.size > 2 * Math.min(this.live.size, firstSize) + SMALL_TABLE;
    const ids: number[] = [];
    if (!isWasteful) yield* inSlices(products.idsChangedSince(this.products), (id) => ids.push(id));
    if (isWasteful || ids.length > mostIds)
      return yield* ProductIndex.build(products, this.offers.keys());

    const editors = Array.from(this.offers, ([code, offers]) => new OffersEditor(code, offers));
    let live: Int32Array = this.live.bitmap().slice();
    let movedCount = 0;
    yield* inSlices(ids, (id) => {
      const old = this.firstRowOf(id);
      if (old !== undefined) {
        const end = table.endOf(old);
        for (let row = old; row < end; row++) removeRow(live, row);
        for (const editor of editors) editor.withdraw(old, end);
      }
      const product = products.factsOf(id);
      // The latest rows may be a dry run's, which the real write then needs too.
      const candidates = [old ?? -1, table.latestRowOf(id)].filter((row) => row >= 0);
      const first = product && table.rowsFor(product, candidates);
      if (first !== old) movedCount++;
      if (!product || first === undefined) return;
      attributes.catchUp();
      const end = table.endOf(first);
      live = withRoom(live, Math.ceil(end / 32));
      for (let row = first; row < end; row++) addRow(live, row);
      for (const editor of editors) editor.put(first, product);
    });
    const rows =
      movedCount === 0 ? this.live : RowSet.ofBitmap(copyOf(live, table.size), table.size);
    return new ProductIndex(products, this.shared, rows.asBitmap(), finished(editors, table));
  }

  /** Undefined for an id that names no product. */
  firstRowOf(id: number): number | undefined {
    const live = this.live.bitmap();
    const latest = this.table.latestRowOf(id);
    if (latest >= 0 && hasRow(live, latest)) return latest;
    return this.table.firstRowsOf(id).find((row) => hasRow(live, row));
  }

  /** Reads the prices of the countries that it does not have yet. */
  *addCountries(countryCodes: Iterable<string>): Sliced<void> {
    const missing = [...new Set(countryCodes)].filter((code) => !this.offers.has(code));
    if (missing.length === 0) return;
    const editors = missing.map((code) => new OffersEditor(code));
    yield* inSlices(this.products.facts(), (product: ProductFacts) => {
      const first = this.firstRowOf(product.id) ?? 0;
      for (const editor of editors) editor.put(first, product);
    });
    for (const [code, offers] of finished(editors, this.table)) {
      if (!this.offers.has(code)) this.offers.set(code, offers);
    }
  }

  offersIn(countryCode: string): Offers {
    const known = this.offers.get(countryCode);
    if (known) return known;
    finishNow(this.addCountries([countryCode]));
    return this.offersIn(countryCode);
  }
}

function finished(editors: readonly OffersEditor[], table: RowTable): Map<string, Offers> {
  return new Map(editors.map((editor) => [editor.countryCode, editor.done(table.size)]));
}

const indexes = new WeakMap<Products, ProductIndex>();
/** Versions that were edited from one another have the same terms. */
const latest = new WeakMap<Terms, ProductIndex>();

/** Builds the index from that of a related version where there is one, and keeps it. */
export function* indexProducts(
  products: Products,
  countryCodes: readonly string[],
): Sliced<ProductIndex> {
  if (!indexes.has(products)) {
    const earlier = latest.get(products.terms);
    const built = yield* (
      earlier?.followedBy(products) ?? ProductIndex.build(products, countryCodes)
    );
    // A request may have needed it meanwhile.
    if (!indexes.has(products)) {
      indexes.set(products, built);
      latest.set(products.terms, built);
    }
  }
  const index = indexes.get(products) as ProductIndex;
  yield* index.addCountries(countryCodes);
  return index;
}

export function productIndexOf(products: Products, ...countryCodes: string[]): ProductIndex {
  return indexes.get(products) ?? finishNow(indexProducts(products, countryCodes));
}
