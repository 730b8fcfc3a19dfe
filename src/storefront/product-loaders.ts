import DataLoader from 'dataloader';
import type { FieldNode, GraphQLResolveInfo } from 'graphql';
import type { AttributeFacet } from '../products/facets.js';
import { toFilter, type Filter, type FilterInput } from '../products/filter.js';
import type { RowSet } from '../products/row-set.js';
import type { CategoryNode } from '../snapshot/category-node.js';
import { ProductQuery } from '../snapshot/product-query.js';
import type { ShopView } from '../snapshot/shop-view.js';

/** A variable can put one long filter into many fields, and each has to read it. */
const FILTER_CHARACTERS_PER_SCAN = 50_000;

/** What the facets of one `filters` field are counted over. Each is worked out only if selected. */
export interface FacetScope {
  readonly query: ProductQuery;
  readonly members: RowSet;
  readonly names: readonly string[];
}

interface CountKey {
  readonly query: ProductQuery;
  readonly node: CategoryNode;
  readonly includeDescendants: boolean;
}

/** What the product fields of one request share. */
export class ProductLoaders {
  readonly #byFilter = new Map<string, ProductQuery>();
  readonly #byField = new Map<FieldNode | undefined, ProductQuery>();

  /** Counts a whole level of a menu at once. */
  readonly counts = new DataLoader<CountKey, number>(
    (keys) =>
      Promise.resolve(
        keys.map(({ query, node, includeDescendants }) => query.count(node, includeDescendants)),
      ),
    // Every key is a new object, and the query remembers its counts.
    { cache: false },
  );

  constructor(private readonly view: ShopView) {}

  /** One query per distinct filter. A field has the same arguments for every category. */
  query(where: FilterInput | null | undefined, { fieldNodes }: GraphQLResolveInfo): ProductQuery {
    let query = this.#byField.get(fieldNodes[0]);
    if (!query) {
      const filter = toFilter(this.view.budget.refusal ? undefined : where);
      const key = JSON.stringify(filter);
      this.view.budget.spendScans(key.length / FILTER_CHARACTERS_PER_SCAN);
      query = this.#byFilter.get(key) ?? new ProductQuery(this.view, filter);
      this.#byFilter.set(key, query);
      this.#byField.set(fieldNodes[0], query);
    }
    return query;
  }
}

export interface FilteredFacet extends AttributeFacet {
  readonly filter: Filter;
}
