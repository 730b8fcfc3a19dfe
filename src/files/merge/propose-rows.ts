import { defaultLocaleOf } from '../../catalog/edition.js';
import { NONE } from '../../catalog/collections/freeze.js';
import { matchLocale } from '../../catalog/text/locale.js';
import { quote } from '../../catalog/problem.js';
import { SALE_KEY } from '../../catalog/properties.js';
import type { CategoryRow, FileRows } from '../../catalog/document/rows.js';
import { allCategories, inSameTree } from '../../catalog/tree.js';
import { CategoryMatcher } from './category-matcher.js';
import { proposeProducts } from './products.js';
import type { Proposal } from './proposal.js';
import { proposeCategories, reserveProductSetIds } from './propose-categories.js';
import { chooseTarget, treeKey } from './target.js';

/** The changes for a file with no shop. */
export function proposeRows(proposal: Proposal, rows: FileRows): void {
  const target = chooseTarget(proposal, rows);
  if (!target) return;
  const { categories = [], products = [] } = rows;
  declarePropertyKeys(proposal, categories);
  reserveProductSetIds(proposal, categories);
  if (categories.length > 0) proposal.named.trees.add(treeKey(target));

  const ofShop = defaultLocaleOf(target.shop, target.categoryTreeId);
  const ofFile = target.locale.includes('_') ? target.locale : matchLocale(target.locale, [ofShop]);
  const productIds = proposeProducts(proposal, products, {
    ofShop,
    ofFile: ofFile ?? target.locale,
  });

  const matcher = new CategoryMatcher(proposal, target, categories);
  const byCategory = new Map<number, Set<number>>();
  const exclusiveIds = new Set<number>();
  products.forEach(({ categoryPaths }, index) => {
    const productId = productIds[index];
    if (productId === undefined || !categoryPaths) return;
    if (proposal.options.replace) exclusiveIds.add(productId);
    for (const path of categoryPaths) {
      const origin = ['products', index, 'categoryPaths'];
      const id = matcher.follow(path, categories.length + index, origin);
      byCategory.set(id, (byCategory.get(id) ?? new Set<number>()).add(productId));
    }
  });
  matcher.warnOfLookAlikes();
  const mayLoseProducts = exclusiveIds.size > 0 ? allCategories(proposal.catalog) : NONE;
  proposeCategories(proposal, target, matcher.matches, {
    membership: { byCategory, exclusiveIds },
    unnamed: mayLoseProducts.filter((category) => inSameTree(category, target)),
    isUnordered: rows.isUnordered || categories.length === 0,
  });
}

function declarePropertyKeys(proposal: Proposal, rows: readonly CategoryRow[]): void {
  rows.forEach((row, index) => {
    for (const { properties } of [row, ...(row.countries ?? NONE)]) {
      for (const { key, value } of properties ?? NONE) {
        if (value === null || key === SALE_KEY || proposal.propertyKeys.has(key)) continue;
        const twin = [...proposal.propertyKeys, SALE_KEY].find(
          (known) => known.toLowerCase() === key.toLowerCase(),
        );
        if (twin) {
          const message = `${quote(key)} is a new property key beside ${quote(twin)}. If they are one, spell them alike.`;
          proposal.warnings.push({ path: ['categories', index], message });
        }
        proposal.propertyKeys.add(key);
        proposal.add(['categories', index], {
          type: 'propertyKeyCreate',
          key,
          isInheritable: false,
        });
      }
    }
  });
}
