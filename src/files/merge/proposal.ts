import { noteGrowth } from '../../catalog/collections/heap.js';
import type { CategoryRow } from '../../catalog/document/rows.js';
import { IdCounter } from '../../catalog/ids.js';
import type { Limits } from '../../catalog/limits.js';
import type { Catalog, Category, Locale, Settings, Shop } from '../../catalog/model.js';
import type { FieldPath, Problem, ProblemCode } from '../../catalog/problem.js';
import { productSetsOf } from '../../catalog/product-sets.js';
import type { Change } from '../../changes/change.js';

export interface MergeOptions {
  readonly shop?: string;
  readonly country?: string;
  readonly currency?: string;
  readonly replace?: boolean;
  readonly limits: Limits;
}

/** Something to tell the user about a part of a file's data. */
export interface Remark {
  readonly path: FieldPath;
  readonly message: string;
}

/** What the files so far have named, which a replacing import keeps. */
export class Named {
  readonly categoryIds = new Set<number>();
  readonly productIds = new Set<number>();
  /** As `treeKey` gives them: the trees that a file has categories for. */
  readonly trees = new Set<string>();
}

/** The changes that one file asks of a catalog. Paths start at the file's data. */
export class Proposal {
  readonly changes: Change[] = [];
  /** For each change, the part of the data that it comes from. */
  readonly origins: FieldPath[] = [];
  readonly problems: Problem[] = [];
  readonly warnings: Remark[] = [];
  readonly notes: Remark[] = [];
  readonly productSetIds: IdCounter;
  readonly propertyKeys: Set<string>;
  /** The catalog's settings, with the custom data config that the file brings. */
  settings: Settings;
  /**
   * The catalog's products with the file's merged in, to which the changes are applied. They are
   * packed at once, since a change with a million products as objects does not fit in memory.
   */
  products: Catalog['products'];

  constructor(
    readonly catalog: Catalog,
    readonly options: MergeOptions,
    readonly named: Named,
  ) {
    this.settings = catalog;
    this.products = catalog.products;
    const hasSet = (id: number) => productSetsOf(catalog.categories).has(id);
    this.productSetIds = new IdCounter(catalog.counters.productSet, hasSet);
    this.propertyKeys = new Set(catalog.propertyKeys.map(({ key }) => key));
  }

  add(origin: FieldPath, change: Change): void {
    noteGrowth();
    this.changes.push(change);
    this.origins.push(origin);
  }

  refuse(code: ProblemCode, path: FieldPath, message: string): void {
    this.problems.push({ code, path, message });
  }
}

/** All that a file says about one category. */
export interface CategoryMatch {
  readonly id: number;
  readonly existing: Category | undefined;
  readonly rows: CategoryRow[];
  origin: FieldPath;
  /** Undefined where the file does not say. */
  parentId?: number;
  /** The index of the first row that has it, which orders siblings. */
  rank: number;
}

/** The tree that rows go to. */
export interface Target {
  /** As it will be once the proposal's changes to it are made. */
  readonly shop: Shop;
  readonly shopKey: string;
  readonly categoryTreeId: number;
  /** The countries that a row's own flags and properties hold for. */
  readonly countryCodes: readonly string[];
  /** The language of plain texts and of paths. */
  readonly locale: Locale;
  /** Texts and slugs stay as written, as when a catalog file comes first. */
  readonly isVerbatim?: boolean;
  readonly originOf: (rowIndex: number) => FieldPath;
}

export function treeKey(tree: Pick<Target, 'shopKey' | 'categoryTreeId'>): string {
  return `${tree.shopKey}/${tree.categoryTreeId}`;
}
