import { NONE } from '../../catalog/collections/freeze.js';
import { appendTo } from '../../catalog/collections/group-by.js';
import { inSlices, type Sliced } from '../../catalog/collections/sliced.js';
import type { FileRows, NamePath } from '../../catalog/document/rows.js';
import { ROOT } from '../../catalog/model.js';
import { quote } from '../../catalog/problem.js';
import type { ProductRow } from '../../catalog/product-shape.js';
import type { CategoryMatcher } from './category-matcher.js';
import type { Membership } from './content.js';
import type { CategoryMatch, Proposal } from './proposal.js';

const PATHS_SHOWN = 10;
const MOST_FILTERS = 8;
/** With more values, an attribute is a serial number or a measure, and no filter. */
const MOST_FILTER_VALUES = 100;
/** This many make a filter even if no two products share one. */
const FEW_FILTER_VALUES = 20;

/** Finds the categories that a file's products name, and adds those that are missing. */
export function* listProducts(
  proposal: Proposal,
  matcher: CategoryMatcher,
  { products = NONE, categories = NONE, areCategoryIds }: FileRows,
  productIds: readonly (number | undefined)[],
): Sliced<Membership> {
  // The rows of a table share their paths, so each is looked up once.
  const firstRows = new Map<NamePath, number>();
  yield* inSlices(products.entries(), ([index, { categoryPaths = NONE }]) => {
    if (productIds[index] === undefined) return;
    for (const path of categoryPaths) if (!firstRows.has(path)) firstRows.set(path, index);
  });
  if (firstRows.size > 0) yield* matcher.indexKnown();
  const known = new Set(matcher.matches.keys());
  const categoryIds = new Map<NamePath, number>();
  const refused = new Set<string>();
  // Longer paths go first: a root that one of them creates is what a single name means, now and next time.
  const isSingle = (path: NamePath) => Number(path.length === 1);
  for (const [path, index] of [...firstRows].sort(([a], [b]) => isSingle(a) - isSingle(b))) {
    yield;
    const [rank, origin] = [categories.length + index, ['products', index, 'categoryPaths']];
    const found = matcher.findElsewhere(path, rank, origin);
    const [first = ''] = path;
    if (found !== undefined) categoryIds.set(path, found);
    else if (!areCategoryIds || matcher.hasRoot(first))
      categoryIds.set(path, matcher.follow(path, rank, origin));
    else if (!refused.has(first)) {
      refused.add(first);
      const message = `No category has the id or key ${quote(first)}. Give the file of categories before this one, --map categories=COLUMN if these are names, or --map ignore=COLUMN.`;
      proposal.refuse('NOT_FOUND', origin, message);
    }
  }

  const created = new Map(
    [...matcher.matches].filter(([id, { existing }]) => !existing && !known.has(id)),
  );
  const rowsByCategory = new Map<number, number[]>();
  const exclusiveIds = new Set<number>();
  yield* inSlices(products.entries(), ([index, { categoryPaths }]) => {
    const productId = productIds[index];
    if (productId === undefined || !categoryPaths) return;
    if (proposal.options.replace) exclusiveIds.add(productId);
    for (const path of categoryPaths) {
      const id = categoryIds.get(path);
      if (id !== undefined) appendTo(rowsByCategory, id, index);
    }
  });
  yield* giveFilters(created, rowsByCategory, products);
  noteCreated(proposal, matcher, created);
  const membersOf = (id: number) =>
    new Set(rowsByCategory.get(id)?.flatMap((index) => productIds[index] ?? NONE));
  return { membersOf, exclusiveIds };
}

function noteCreated(
  proposal: Proposal,
  matcher: CategoryMatcher,
  created: ReadonlyMap<number, CategoryMatch>,
) {
  const shown = [...created.keys()]
    .slice(0, PATHS_SHOWN)
    .map((id) => quote(matcher.pathOf(id).join(' > ')));
  const more = created.size > PATHS_SHOWN ? ` and ${created.size - PATHS_SHOWN} more` : '';
  const message = `Categories created for the products: ${shown.join(', ')}${more}.`;
  if (created.size > 0) proposal.notes.push({ path: [], message });
}

/** Chooses the filters of new categories: the attributes by which the products in and below each differ. */
function* giveFilters(
  created: ReadonlyMap<number, CategoryMatch>,
  rowsByCategory: ReadonlyMap<number, readonly number[]>,
  products: readonly ProductRow[],
): Sliced<void> {
  const rowsBelow = new Map<CategoryMatch, (readonly number[])[]>();
  yield* inSlices(rowsByCategory, ([id, rows]) => {
    for (let match = created.get(id); match; match = created.get(match.parentId ?? ROOT))
      appendTo(rowsBelow, match, rows);
  });
  // One category at a time, since the values of thousands at once would fill the memory.
  for (const [match, lists] of rowsBelow) {
    const byName = new Map<string, { uses: number; values: Set<string> }>();
    yield* inSlices(Int32Array.from(lists.flat()).sort(), (index) => {
      const product = products[index] ?? {};
      for (const { attributes = NONE } of [product, ...(product.variants ?? NONE)]) {
        for (const { name, values } of attributes) {
          const seen = byName.get(name) ?? { uses: 0, values: new Set() };
          byName.set(name, seen);
          seen.uses++;
          if (seen.values.size <= MOST_FILTER_VALUES)
            for (const value of values) seen.values.add(value);
        }
      }
    });
    const supportedFilterGroups = [...byName]
      .filter(([, { uses, values }]) => isFilter(values.size, uses))
      .sort(([, a], [, b]) => b.uses - a.uses)
      .slice(0, MOST_FILTERS)
      .map(([name]) => name);
    if (supportedFilterGroups.length > 0) match.rows.push({ supportedFilterGroups });
    yield;
  }
}

function isFilter(valueCount: number, uses: number): boolean {
  const isShared = valueCount <= FEW_FILTER_VALUES || valueCount < uses;
  return valueCount > 1 && valueCount <= MOST_FILTER_VALUES && isShared;
}
