import { NONE } from '../catalog/collections/freeze.js';
import type { IdMapEditor } from '../catalog/collections/id-map.js';
import { configIn, countriesOfTree } from '../catalog/edition.js';
import { IdCounter } from '../catalog/ids.js';
import type { Limits } from '../catalog/limits.js';
import type {
  Catalog,
  Category,
  Counters,
  CountryConfig,
  ProductEditor,
  Settings,
  Shop,
} from '../catalog/model.js';
import {
  didYouMean,
  quote,
  type FieldPath,
  type Problem,
  type ProblemCode,
} from '../catalog/problem.js';
import { productSetsOf } from '../catalog/product-sets.js';
import { settingsOf } from '../catalog/settings.js';
import { findShop } from '../catalog/tree.js';

export interface ApplyOptions {
  readonly limits: Limits;
  /** An import has settled its ids and locales itself, and warns of paths that lead nowhere. */
  readonly isImport?: boolean;
  /** In a draft: the catalog whose paths shoppers know. */
  readonly live?: Catalog;
}

/** Stops a write at its first bad change. `applyChanges` catches it, and returns the problem. */
export class Refused extends Error {
  constructor(readonly problem: Problem) {
    super(problem.message);
  }
}

export function refuse(code: ProblemCode, path: FieldPath, message: string): never {
  throw new Refused({ code, path, message });
}

type IdKind = Exclude<keyof Counters, 'tick'>;

const HAS_ID: Record<IdKind, (working: WorkingCopy, id: number) => boolean> = {
  category: ({ categories }, id) => categories.get(id) !== undefined,
  productSet: ({ before }, id) => productSetsOf(before.categories).has(id),
  shop: ({ settings }, id) => settings.shops.some((shop) => shop.id === id),
  shopCountry: ({ settings }, id) =>
    settings.shops.some(({ countries }) => countries.some((country) => country.id === id)),
  propertyKey: ({ settings }, id) => settings.propertyKeys.some((key) => key.id === id),
};

/** The next catalog while changes are applied. The one it starts from is never touched. */
export class WorkingCopy {
  settings: Settings;
  readonly counters: { -readonly [Kind in keyof Counters]: number };
  readonly categories: IdMapEditor<Category>;
  readonly childIds: IdMapEditor<readonly number[]>;
  readonly products: ProductEditor;
  /** The index of the change being applied, and of the last one that wrote each category. */
  changeIndex = 0;
  readonly writtenBy = new Map<number, number>();
  /** Categories put elsewhere among their siblings, which their own record does not show. */
  readonly repositioned = new Set<number>();
  readonly #ownLists = new Map<number, number[]>();
  /** The categories that have had each reference key during this write. Built on first use. */
  #idsByKey?: Map<string, Set<number>>;

  /** @param start Has changes to `before` already. */
  constructor(
    readonly before: Catalog,
    readonly options: ApplyOptions,
    start = before,
  ) {
    this.settings = settingsOf(start);
    this.counters = { ...before.counters };
    this.categories = start.categories.edit();
    this.childIds = start.childIds.edit();
    this.products = start.products.edit();
  }

  get tick(): number {
    return this.before.counters.tick;
  }

  allocate(kind: IdKind, chosen?: number | null): number {
    const counter = new IdCounter(this.counters[kind], (id) => HAS_ID[kind](this, id));
    const id = chosen ? counter.reserve(chosen) : counter.take();
    this.counters[kind] = counter.next;
    return id;
  }

  shop(key: string, field = 'shopKey'): Shop {
    const { shops } = this.settings;
    const known = shops.map((shop) => shop.key);
    return (
      findShop(shops, key) ??
      refuse('NOT_FOUND', [field], `There is no shop ${quote(key)}.${didYouMean(key, known)}`)
    );
  }

  category(id: number, ...path: FieldPath): Category {
    return this.categories.get(id) ?? refuse('NOT_FOUND', path, `There is no category ${id}.`);
  }

  /** The category, provided that the country, if one is named, uses its tree. */
  categoryIn(id: number, countryCode?: string | null): Category {
    const category = this.category(id, 'id');
    if (!countryCode) return category;
    const known = this.countryCodesOf(category);
    if (known.includes(countryCode)) return category;
    const message = `${countryCode} does not use the tree of category ${id}. Known: ${known.join(', ') || 'none'}.`;
    return refuse('NOT_FOUND', ['countryCode'], message);
  }

  countryCodesOf(tree: Pick<Category, 'shopKey' | 'categoryTreeId'>): string[] {
    const countries = countriesOfTree(this.shop(tree.shopKey), tree.categoryTreeId);
    return countries.map(({ countryCode }) => countryCode);
  }

  setSetting<Name extends keyof Settings>(name: Name, value: Settings[Name]): void {
    this.settings = { ...this.settings, [name]: value };
  }

  /** The categories that changes have written and that still exist. */
  written(): Category[] {
    const written = Array.from(this.writtenBy.keys(), (id) => this.categories.get(id));
    return written.filter((category) => category !== undefined);
  }

  put(category: Category): void {
    this.categories.set(category.id, category);
    this.writtenBy.set(category.id, this.changeIndex);
    this.#noteKey(category);
  }

  withReferenceKey(key: string): Category[] {
    if (!this.#idsByKey) {
      this.#idsByKey = new Map();
      for (const category of this.categories.values()) this.#noteKey(category);
    }
    return [...(this.#idsByKey.get(key) ?? NONE)]
      .flatMap((id) => this.categories.get(id) ?? NONE)
      .filter(({ referenceKey }) => referenceKey === key);
  }

  update(id: number, fields: Partial<Category>): void {
    this.put({ ...this.category(id), ...fields });
  }

  updateConfig(id: number, countryCode: string, change: (config: CountryConfig) => CountryConfig) {
    const category = this.category(id);
    const config = change(configIn(category, countryCode));
    this.put({ ...category, countries: { ...category.countries, [countryCode]: config } });
  }

  /** A list that may be changed in place. It is copied once, however many changes use it. */
  editChildIds(parentId: number): number[] {
    let list = this.#ownLists.get(parentId);
    if (!list) {
      list = [...(this.childIds.get(parentId) ?? NONE)];
      this.#ownLists.set(parentId, list);
      this.childIds.set(parentId, list);
    }
    return list;
  }

  #noteKey({ id, referenceKey: key }: Category): void {
    if (key) this.#idsByKey?.set(key, (this.#idsByKey.get(key) ?? new Set<number>()).add(id));
  }
}
