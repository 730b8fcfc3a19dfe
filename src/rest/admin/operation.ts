import { z } from 'zod';
import type { Catalog, Category, PropertyKey, Shop, ShopCountry } from '../../catalog/model.js';
import { quote } from '../../catalog/problem.js';
import { productSetsOf } from '../../catalog/product-sets.js';
import { usableKeys } from '../../catalog/properties.js';
import { checkedBy } from '../../catalog/shapes/values.js';
import { findShop } from '../../catalog/tree.js';
import type { Change } from '../../changes/change.js';
import { type Budget, refusal } from '../../snapshot/budget.js';
import type { Written } from '../../store/write.js';
import { isWholeNumber, wholeNumber } from '../parameters.js';
import { notFound, overLimit } from '../rest-error.js';

export const ADMIN_BASE = '/api/admin/v1';

/** What the `{placeholders}` of a route stand for. One that a route lacks is empty, or 0. */
export interface Address {
  readonly shopKey: string;
  readonly countryCode: string;
  readonly shopCategoryId: number;
  readonly productSetId: number;
  readonly shopCategoryPropertyKey: string;
  readonly key: string;
  readonly entity: string;
}

/** An address, in one version of the catalog. */
export interface Place extends Address {
  readonly catalog: Catalog;
}

/** What the OpenAPI document says of an operation. */
interface Described {
  /** SCAYLE's clients call it as `apis.<tag>.<name>`. */
  readonly tag: string;
  readonly name: string;
  readonly summary: string;
  readonly path: string;
  /** Absent when it answers 204. */
  readonly answer?: z.ZodType;
}

export interface Read<Query = unknown> extends Described {
  readonly method: 'GET';
  readonly query?: z.ZodType<Query>;
  show(place: Place, query: Query, budget: Budget): unknown;
}

export interface Write<Body = unknown> extends Described {
  readonly method: 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  readonly creates?: boolean;
  readonly body?: z.ZodType<Body>;
  /** For errors: the path in the body of each field that the change names differently. */
  readonly bodyPaths?: Readonly<Record<string, readonly string[]>>;
  /** Runs on the latest version, within the write. */
  change(place: Place, body: NoInfer<Body>): Change;
  show?(place: Place, body: NoInfer<Body>, written: Written): unknown;
}

export type Operation = Read | Write;

export function read<Query>(operation: Omit<Read<Query>, 'method'>): Read {
  return { ...operation, method: 'GET' };
}

/** Lets TypeScript infer the type of the body from its shape. */
export function write<Body>(operation: Write<Body>): Write {
  return operation;
}

export function statusOf(operation: Operation): number {
  if (!operation.answer) return 204;
  return operation.method !== 'GET' && operation.creates ? 201 : 200;
}

// What a URL names, or a 404. Ids are unique in the catalog, but a URL reaches only its own shop's.

export function shopAt({ catalog, shopKey }: Place): Shop {
  return findShop(catalog.shops, shopKey) ?? notFound(`There is no shop ${quote(shopKey)}.`);
}

export function countryAt(place: Place): ShopCountry {
  const { shopKey, countryCode } = place;
  return (
    shopAt(place).countries.find((country) => country.countryCode === countryCode) ??
    notFound(`The shop ${quote(shopKey)} has no country ${quote(countryCode)}.`)
  );
}

/** With a country in the address, the category must be of that country's tree. */
export function categoryAt(place: Place): Category {
  const { catalog, shopCategoryId: id, countryCode } = place;
  const { key } = shopAt(place);
  const category = catalog.categories.get(id);
  if (category?.shopKey !== key) return notFound(`The shop ${quote(key)} has no category ${id}.`);
  if (countryCode && countryAt(place).categoryTreeId !== category.categoryTreeId) {
    notFound(`Category ${id} is not in the tree of ${countryCode}.`);
  }
  return category;
}

export function productSetAt(place: Place) {
  const { catalog, productSetId } = place;
  const { key } = shopAt(place);
  const owned = productSetsOf(catalog.categories).get(productSetId);
  return owned && catalog.categories.get(owned.categoryId)?.shopKey === key
    ? owned.set
    : notFound(`The shop ${quote(key)} has no product set ${productSetId}.`);
}

export function propertyKeyAt({ catalog, shopCategoryPropertyKey: key }: Place): PropertyKey {
  return (
    usableKeys(catalog.propertyKeys).find((each) => each.key === key) ??
    notFound(`There is no property key ${quote(key)}.`)
  );
}

const DEFAULT_PAGE_SIZE = 100;

const cursor = checkedBy({ type: 'string' }, (text, refuse) =>
  isWholeNumber(String(text)) ? Number(text) : refuse('This is not a cursor of this list.'),
);

export const pageQuery = z.strictObject({
  limit: wholeNumber(1).optional().describe('100 when left out; at most the limit `pageSize`.'),
  cursor: cursor.optional().describe('The `cursor.next` of the page before.'),
});

export function pageShape(entity: z.ZodType) {
  return z.object({ entities: z.array(entity), cursor: z.object({ next: z.string().nullable() }) });
}

/** Pays for work before it is done, or ends the request. */
export function spendSteps(budget: Budget, count: number): void {
  budget.spendSteps(count);
  if (budget.refusal) overLimit(budget.refusal);
}

/** By rising id, which neither repeats nor skips an entity while others edit. */
export function toPage<Item extends { readonly id: number }>(
  items: readonly Item[],
  query: z.output<typeof pageQuery>,
  budget: Budget,
  show: (item: Item) => object = (item) => item,
) {
  const { limits } = budget;
  const { limit = Math.min(DEFAULT_PAGE_SIZE, limits.pageSize), cursor: after = -1 } = query;
  if (limit > limits.pageSize) overLimit(refusal(limits, 'pageSize', `"limit" is ${limit}`));
  spendSteps(budget, items.length / 4);
  const rest = items.filter(({ id }) => id > after).sort((a, b) => a.id - b.id);
  const page = rest.slice(0, limit);
  const next = rest.length > limit ? String(page.at(-1)?.id) : null;
  return { entities: page.map(show), cursor: { next } };
}
