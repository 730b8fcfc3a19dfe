import { ROOT, type Category } from '../../catalog/model.js';
import { quote } from '../../catalog/problem.js';
import { deriveSlug } from '../../catalog/text/slug.js';
import { nameIn } from './name-index.js';
import type { CategoryMatch, Proposal } from './proposal.js';
import type { Target } from './target.js';

/** What is left of a name when slips of typing are taken away. */
function gist(name: string): string {
  return name.normalize('NFKC').toLowerCase().replace(/[\s.]/g, '');
}

/**
 * With no id to go by, `KITCHEN` beside `Kitchen` is a new category, though seldom meant as one. So
 * is a path in a feed that has not followed a rename or a move.
 */
export function warnOfLookAlikes(
  proposal: Proposal,
  target: Target,
  matches: Iterable<CategoryMatch>,
  residents: readonly Category[],
): void {
  const isKnownByName = ({ existing, rows }: CategoryMatch) =>
    !existing && rows.every((row) => (row.id ?? row.referenceKey) === undefined);
  const all = [...matches];
  const newcomers = all.filter(isKnownByName);
  if (newcomers.length === 0) return;

  const seen = new Map<string, string>();
  /** Returns the name of an earlier sibling that looks the same. */
  const meet = (parentId = ROOT, name = '') => {
    const key = `${parentId}/${gist(name)}`;
    const earlier = seen.get(key);
    seen.set(key, earlier ?? name);
    return name ? earlier : undefined;
  };
  for (const { parentId, name } of residents) meet(parentId, nameIn(target, name));
  for (const { parentId, rows } of all.filter((each) => !isKnownByName(each))) {
    meet(parentId, nameIn(target, rows[0]?.name));
  }
  const movedFrom = byFormerPlace(residents);
  for (const { parentId = ROOT, rows, origin } of newcomers) {
    const name = nameIn(target, rows[0]?.name) ?? '';
    const twin = meet(parentId, name);
    const moved = movedFrom.get(`${parentId}/${deriveSlug(name, target.locale)}`);
    if (twin !== undefined) {
      const message = `${quote(name)} is a new category beside ${quote(twin)}. If they are one, spell them alike.`;
      proposal.warnings.push({ path: origin, message });
    } else if (moved) {
      const message = `${quote(name)} is a new category where category ${moved.id}, ${quote(nameIn(target, moved.name) ?? '')}, used to be. If they are one, give its present path.`;
      proposal.warnings.push({ path: origin, message });
    }
  }
}

/** By the parent and the slug that each has had. */
function byFormerPlace(categories: readonly Category[]): Map<string, Category> {
  return new Map(
    categories.flatMap((category) =>
      category.formerPlaces.flatMap(({ parentId, slugs }) =>
        Object.values(slugs).map((slug) => [`${parentId}/${slug}`, category] as const),
      ),
    ),
  );
}
