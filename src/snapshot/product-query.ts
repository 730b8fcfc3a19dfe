import { createHash } from 'node:crypto';
import type { CategoryCount } from '../products/count-table.js';
import * as facets from '../products/facets.js';
import { type Condition, conditionsOf, type Filter, type FilterGroup } from '../products/filter.js';
import { listProducts, type PageRequest, type ProductPage } from '../products/listing.js';
import { RowSet, totalSteps } from '../products/row-set.js';
import { Selection } from '../products/selection.js';
import type { CategoryNode } from './category-node.js';
import type { ShopView } from './shop-view.js';
import { TreeProducts } from './tree-products.js';

/** A scan counts as at least this many steps, so that a small shop is not held to a small limit. */
const LEAST_STEPS_PER_SCAN = 100_000;
/** However large a shop's categories, one menu's counts or one page's facets stay affordable. */
const MOST_SCANS_AT_ONCE = 10;
/** Sorting and facets read a row's columns, where counting reads one bit. */
const STEPS_PER_ROW_READ = 2;
/** In the budget's own steps: what a listing or a facet takes even of no products. */
const STEPS_TO_START = 14;
const STEPS_PER_FACET = 6;

/** Some members, with the filter on the index in which they are quickest to read. */
type Focus = readonly [selection: Selection, members: RowSet];

/**
 * One request's counts, listings and facets under one filter, paid for from its budget. Once the
 * request is refused, everything is empty and costs nothing.
 */
export class ProductQuery {
  readonly products: TreeProducts;
  readonly #selection: Selection;
  readonly #stepsPerScan: number;
  #countingScansLeft = MOST_SCANS_AT_ONCE;
  readonly #counts = new Map<RowSet, number>();
  readonly #conditions: readonly Condition[];
  readonly #focused = new Map<RowSet, Focus>();
  #fingerprint?: string;

  constructor(
    private readonly view: ShopView,
    readonly filter: Filter,
  ) {
    this.products = TreeProducts.of(view);
    const { assortment, unfiltered } = this.products;
    this.#stepsPerScan = Math.max(assortment.allProducts.size, LEAST_STEPS_PER_SCAN);
    const conditions = conditionsOf(filter);
    this.#conditions = conditions;
    const steps = () => conditions.reduce((sum, each) => sum + (each.steps?.(assortment) ?? 0), 0);
    const isPaid = view.budget.spendScans(1) && this.#spend(steps());
    this.#selection = isPaid ? new Selection(assortment, conditions) : unfiltered;
  }

  /** A short text that equal filters share. */
  get fingerprint(): string {
    return (this.#fingerprint ??= createHash('sha256')
      .update(JSON.stringify(this.filter))
      .digest('base64'));
  }

  /** The products of any of the categories, each once. */
  membersOf(nodes: readonly CategoryNode[], includeDescendants: boolean): RowSet {
    if (this.view.budget.refusal) return RowSet.EMPTY;
    const parts = nodes.map((node) => this.products.members(node, includeDescendants));
    const steps = parts.length > 1 ? totalSteps(parts) : 0;
    return this.#spend(steps) ? RowSet.union(parts) : RowSet.EMPTY;
  }

  count(node: CategoryNode, includeDescendants: boolean): number {
    if (this.view.budget.refusal) return 0;
    const members = this.products.members(node, includeDescendants);
    let count = this.#counts.get(members);
    if (count === undefined) {
      this.#spendOnCounts(members.steps);
      count = this.#selection.count(members);
      this.#counts.set(members, count);
    }
    return count;
  }

  /** How many products there would be with `instead` in the place of one group of the filter. */
  countWith(members: RowSet, group: FilterGroup, instead: Filter): number {
    const [selection, paid] = this.#focus(this.#pay(members, 1, 0));
    const { assortment } = selection;
    const rows = conditionsOf(instead).reduce(
      (kept, condition) => condition.narrow(kept, assortment),
      selection.ignoring(group, paid),
    );
    return assortment.index.table.countProducts(rows);
  }

  /** Every visible category that has a match, in tree order. With `among`, only those count. */
  countAll(includeDescendants: boolean, among?: RowSet): CategoryCount[] {
    if (!this.view.budget.spendScans(1)) return [];
    if (!this.#spendAtOnce(this.products.countingSteps(includeDescendants))) return [];
    const selected = among ? this.#selection.within(this.#pay(among, 1, 0)) : this.#selection.rows;
    return this.products.countAll(selected, includeDescendants);
  }

  list(members: RowSet, request: PageRequest): ProductPage {
    const isPaid = this.#spend(request.pinnedIds.length * STEPS_PER_ROW_READ);
    const paid = isPaid ? request : { ...request, pinnedIds: [] };
    return listProducts(...this.#focus(this.#pay(members, request.offset ? 3 : 1)), paid);
  }

  /** Left out, `names` is every attribute that the members have. */
  attributeFacets(members: RowSet, names?: readonly string[]): facets.AttributeFacet[] {
    const chosen = new Set(this.filter.attributes?.map(({ name }) => name));
    const ownPasses = names ? names.filter((name) => chosen.has(name)).length : chosen.size + 1;
    const passes = names?.length === 0 ? 0 : 1 + ownPasses;
    const found = facets.attributeFacets(...this.#focus(this.#pay(members, passes)), names);
    // The values are counted and sorted even where the request does not select them.
    const steps = found.reduce((sum, { values }) => sum + STEPS_PER_FACET + values.length, 0);
    this.view.budget.spendSteps(steps);
    return found;
  }

  priceRange(members: RowSet): facets.PriceRange | undefined {
    return facets.priceRange(...this.#focus(this.#pay(members, 1, 1)));
  }

  #focus(members: RowSet): Focus {
    let focus = this.#focused.get(members);
    if (!focus) {
      const { assortment } = this.products;
      const { scope, members: rows } = assortment.focusOn(members);
      focus = [
        scope === assortment ? this.#selection : new Selection(scope, this.#conditions),
        rows,
      ];
      this.#focused.set(members, focus);
    }
    return focus;
  }

  /** Each pass applies the filter's groups to the members, and reads their rows. */
  #pay(members: RowSet, passes: number, stepsPerRow = STEPS_PER_ROW_READ): RowSet {
    const steps = members.steps * (1 + this.#selection.groupCount) + members.size * stepsPerRow;
    const isPaid = this.view.budget.spendSteps(STEPS_TO_START) && this.#spendAtOnce(steps * passes);
    return isPaid ? members : RowSet.EMPTY;
  }

  #spendAtOnce(steps: number): boolean {
    return this.#spend(Math.min(steps, MOST_SCANS_AT_ONCE * this.#stepsPerScan));
  }

  #spendOnCounts(steps: number): void {
    const scans = Math.min(steps / this.#stepsPerScan, this.#countingScansLeft);
    this.#countingScansLeft -= scans;
    this.view.budget.spendScans(scans);
  }

  #spend(steps: number): boolean {
    return this.view.budget.spendScans(steps / this.#stepsPerScan);
  }
}

/** One scan looks into this many categories. */
const CATEGORIES_PER_SCAN = 20_000;
/** However large the tree, a usual page of products can show their categories. */
const MOST_SCANS_PER_PRODUCT = 1 / 3;

/** The categories that hold the product themselves, hidden ones too, in tree order. */
export function categoriesOfProduct(view: ShopView, id: number): CategoryNode[] {
  const products = TreeProducts.of(view);
  const scans = Math.min(products.filled.length / CATEGORIES_PER_SCAN, MOST_SCANS_PER_PRODUCT);
  return view.budget.spendScans(scans) ? products.categoriesOf(id) : [];
}
