import { crc32 } from 'node:zlib';
import { editionsOfTree, wantedSlug } from '../catalog/edition.js';
import type { Category, Shop } from '../catalog/model.js';
import { type HeldSlug, settleSlugs } from '../catalog/settle-slugs.js';
import { deriveFirstReleaseSlug, foldSlug, visiblePart } from '../catalog/text/slug.js';

/**
 * As `settleSlugs`, where all but the newcomers hold their slugs. Working out every sibling's slug
 * in every edition takes seconds among thousands, so only those take part that may be in the way.
 */
export function settleNewcomers(
  newcomers: readonly Category[],
  siblings: readonly Category[],
  shop: Shop,
  heldSlug: HeldSlug,
) {
  if (newcomers.length * 2 > siblings.length) return settleSlugs(siblings, shop, heldSlug);
  const sought = new Set<number>();
  for (const edition of editionsOfTree(shop, siblings[0]?.categoryTreeId ?? 0)) {
    for (const category of newcomers) {
      const { slug } = wantedSlug(category, edition);
      sought.add(hashOf(slug)).add(hashOf(`${slug}-${category.id}`));
    }
  }
  const ids = new Set(newcomers.map(({ id }) => id));
  const rivals = siblings.filter(
    (sibling) => ids.has(sibling.id) || slugHashes(sibling).some((hash) => sought.has(hash)),
  );
  const settled = settleSlugs(rivals, shop, heldSlug);
  // A slug that needed a second suffix was not sought, so another sibling may have it.
  const isCertain = [...newcomers, ...settled.changed].every(({ suffixedSlugs }) =>
    Object.values(suffixedSlugs).every((slug) => sought.has(hashOf(slug))),
  );
  return isCertain ? settled : settleSlugs(siblings, shop, heldSlug);
}

/** Of 30 bits, which V8 holds without allocating. */
const hashOf = (slug: string) => crc32(foldSlug(slug)) >>> 2;
const hashesByCategory = new WeakMap<Category, readonly number[]>();

/** Of every slug that the category can have in any edition, or that is reserved for it. */
function slugHashes(category: Category): readonly number[] {
  let hashes = hashesByCategory.get(category);
  if (!hashes) {
    const { id, name, slug, derivedSlugs, suffixedSlugs } = category;
    const slugs = [slug, derivedSlugs, suffixedSlugs].flatMap((each) => Object.values(each));
    for (const [locale, text] of Object.entries(name)) {
      if (text !== visiblePart(text)) slugs.push(deriveFirstReleaseSlug(text, locale));
    }
    hashes = [String(id), ...new Set(slugs)].map(hashOf);
    hashesByCategory.set(category, hashes);
  }
  return hashes;
}
