import { isDeepStrictEqual } from 'node:util';
import {
  defaultContent,
  localesOfTree,
  mergeContent,
  type MergeContext,
} from '../../catalog/category-fields.js';
import { EMPTY, NONE, present } from '../../catalog/collections/freeze.js';
import type { CategoryContent, LocalizedText, ProductSet } from '../../catalog/model.js';
import { toProductSet } from '../../catalog/product-sets.js';
import type { ProductSetInput } from '../../catalog/shapes/parts.js';
import { isSlugOfName } from '../../catalog/text/slug.js';
import { referenceKeyOf } from './ids.js';
import type { CategoryMatch, Proposal, Target } from './proposal.js';

/** What a category will hold for all its countries: the catalog's values, then each row's. */
export function contentOf(
  proposal: Proposal,
  target: Target,
  match: CategoryMatch,
  membership: Membership,
): CategoryContent {
  const { existing, rows } = match;
  const start = existing ?? defaultContent(proposal.settings);
  const context: MergeContext = {
    locale: target.locale,
    servedLocales: target.isVerbatim
      ? NONE
      : localesOfTree(target.shop, target.categoryTreeId).servedLocales,
    toProductSets: (_, sent) => withIds(proposal, start.productSets, sent),
  };
  const content = rows.reduce(
    (merged, row) => mergeContent(merged, { ...row, referenceKey: referenceKeyOf(row) }, context),
    start,
  );
  return {
    ...content,
    slug: target.isVerbatim ? content.slug : pinnedSlugs(content.slug, content.name, match),
    productSets: withMembers(proposal, content.productSets, match.id, membership),
  };
}

/** A slug that the category would have anyway stays free to follow a rename. */
function pinnedSlugs(slugs: LocalizedText, name: LocalizedText, { existing }: CategoryMatch) {
  const isPinned = ([locale, slug]: [string, string]) => {
    const shown = name[locale];
    if (shown === undefined || existing?.slug[locale] === slug) return true;
    const isOwnSuffixed =
      existing?.name[locale] === shown && Object.values(existing.suffixedSlugs).includes(slug);
    return !isOwnSuffixed && !isSlugOfName(slug, shown, locale);
  };
  return slugs === EMPTY ? slugs : Object.fromEntries(Object.entries(slugs).filter(isPinned));
}

/** A set with no id is the equal one that the category has, so a second import changes nothing. */
function withIds(
  proposal: Proposal,
  current: readonly ProductSet[],
  given: readonly ProductSetInput[],
): readonly ProductSet[] {
  const unclaimed = new Set(
    current.filter((set) => !given.some(({ productSetId }) => productSetId === set.productSetId)),
  );
  return given.map((input) => {
    if (input.productSetId) return toProductSet(input, input.productSetId);
    const equal = [...unclaimed].find((set) =>
      isDeepStrictEqual(set, toProductSet(input, set.productSetId)),
    );
    if (equal) unclaimed.delete(equal);
    return equal ?? toProductSet(input, proposal.productSetIds.take());
  });
}

/** Which products a file lists in which categories. */
export interface Membership {
  readonly membersOf: (categoryId: number) => ReadonlySet<number>;
  /** For a replacing import: the products that are to be listed nowhere else. */
  readonly exclusiveIds: ReadonlySet<number>;
}

/** The sets with the file's products in their include lists, split where one would pass its limit. */
function withMembers(
  proposal: Proposal,
  sets: readonly ProductSet[],
  categoryId: number,
  { membersOf, exclusiveIds }: Membership,
): readonly ProductSet[] {
  const members = membersOf(categoryId);
  if (members.size === 0 && exclusiveIds.size === 0) return sets;
  const most = proposal.options.limits.productSetIds;
  const listed = new Set(sets.flatMap((set) => set.includeProductIds ?? NONE));
  const missing = [...members].filter((id) => !listed.has(id));
  let added = 0;
  const take = (room: number) => {
    const taken = missing.slice(added, added + Math.max(0, room));
    added += taken.length;
    return taken;
  };

  const merged = sets.map((set): ProductSet => {
    if (!set.includeProductIds) return set;
    const kept = set.includeProductIds.filter((id) => !exclusiveIds.has(id) || members.has(id));
    const ids = [...kept, ...take(most - kept.length)];
    return present({ ...set, includeProductIds: ids.length > 0 ? ids : undefined });
  });
  while (added < missing.length) {
    const includeProductIds = take(Math.max(1, most));
    merged.push({ productSetId: proposal.productSetIds.take(), includeProductIds });
  }
  return merged;
}
