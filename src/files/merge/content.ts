import { isDeepStrictEqual } from 'node:util';
import { distinct } from '../../catalog/document/build-category.js';
import { EMPTY, NONE, present } from '../../catalog/collections/freeze.js';
import type { LocalizedText, ProductSet } from '../../catalog/model.js';
import { toProductSet } from '../../catalog/product-sets.js';
import type { CategoryRow } from '../../catalog/document/rows.js';
import type { ProductSetInput } from '../../catalog/shapes/parts.js';
import { deriveSlug } from '../../catalog/text/slug.js';
import { mergeText } from '../../changes/edits/merge-text.js';
import { referenceKeyOf } from './ids.js';
import type { CategoryMatch } from './category-matcher.js';
import { type Membership, withMembers } from './memberships.js';
import type { Proposal } from './proposal.js';
import type { Target } from './target.js';

export type Content = ReturnType<typeof contentOf>;

/** What a category will hold for all its countries: the catalog's values, then each row's. */
export function contentOf(
  proposal: Proposal,
  target: Target,
  match: CategoryMatch,
  membership: Membership,
) {
  const { existing, rows } = match;
  const last = <Field extends keyof CategoryRow>(field: Field) =>
    rows.findLast((row) => row[field] !== undefined)?.[field];
  const text = (field: 'name' | 'slug' | 'description') =>
    rows.reduce<LocalizedText>((merged, { [field]: given }) => {
      const patch = typeof given === 'string' ? { [target.locale]: given } : given;
      return mergeText(merged, patch, target.shop, target.categoryTreeId);
    }, existing?.[field] ?? EMPTY);
  const list = <Item>(given: readonly Item[] | undefined) => given && [...distinct(given)];

  const name = text('name');
  const sets = withIds(proposal, existing?.productSets ?? NONE, last('productSets'));
  return {
    name,
    slug: pinnedSlugs(text('slug'), name, match),
    description: text('description'),
    ...present({
      referenceKey: rows.map(referenceKeyOf).findLast((key) => key !== undefined),
      customData: last('customData'),
      supportedFilterGroups: list(last('supportedFilterGroups')),
      pinnedProductIds: list(last('pinnedProductIds')),
    }),
    productSets: withMembers(proposal, sets, match.id, membership) as ProductSetInput[],
  };
}

/** A slug that the category would have anyway stays free to follow a rename. */
function pinnedSlugs(slugs: LocalizedText, name: LocalizedText, { existing }: CategoryMatch) {
  const isPinned = ([locale, slug]: [string, string]) => {
    const shown = name[locale];
    if (shown === undefined || existing?.slug[locale] === slug) return true;
    const isOwnSuffixed =
      existing?.name[locale] === shown && Object.values(existing.suffixedSlugs).includes(slug);
    return !isOwnSuffixed && slug !== deriveSlug(shown, locale);
  };
  return slugs === EMPTY ? slugs : Object.fromEntries(Object.entries(slugs).filter(isPinned));
}

/** A set with no id is the equal one that the category has, so a second import changes nothing. */
function withIds(
  proposal: Proposal,
  current: readonly ProductSet[],
  given: readonly ProductSetInput[] | undefined,
): readonly ProductSet[] {
  if (!given) return current;
  const unclaimed = new Set(
    current.filter((set) => !given.some(({ productSetId }) => productSetId === set.productSetId)),
  );
  return given.map((input) => {
    if (input.productSetId) return toProductSet(input, input.productSetId);
    for (const set of unclaimed) {
      const isEqual = isDeepStrictEqual(set, toProductSet(input, set.productSetId));
      if (isEqual && unclaimed.delete(set)) return set;
    }
    return toProductSet(input, proposal.nextProductSetId++);
  });
}

/** The content as a patch of only what differs; undefined where nothing does. */
export function differences(content: Content, existing: NonNullable<CategoryMatch['existing']>) {
  const patch: Record<string, unknown> = {};
  for (const field of Object.keys(content) as (keyof Content)[]) {
    if (isDeepStrictEqual(content[field], existing[field])) continue;
    if (field === 'name' || field === 'slug' || field === 'description') {
      const removed = Object.keys(existing[field]).map((locale) => [locale, null] as const);
      patch[field] = { ...Object.fromEntries(removed), ...content[field] };
    } else {
      patch[field] = content[field];
    }
  }
  return Object.keys(patch).length > 0 ? (patch as Partial<Content>) : undefined;
}
