import { decodeHTMLStrict } from 'entities/decode';
import { countUpTo } from '../../catalog/collections/count-up-to.js';
import { present } from '../../catalog/collections/freeze.js';
import { inSlices, type Sliced } from '../../catalog/collections/sliced.js';
import { stepKey } from '../../catalog/document/rows.js';
import { defaultLocaleOf } from '../../catalog/edition.js';
import { ROOT, type Category } from '../../catalog/model.js';
import { quote } from '../../catalog/problem.js';
import { pickText } from '../../catalog/text/locale.js';
import type { TextPatch } from '../../catalog/text/merge-text.js';
import { deriveSlug } from '../../catalog/text/slug.js';
import type { CategoryMatch, Proposal, Target } from './proposal.js';

/** Finds a category by its parent and name, in the file first and then in the catalog. */
export class NameIndex {
  /** Those that the file puts in each slot. Two ids can share one path. */
  readonly #claims = new Map<string, { readonly ranks: number[]; readonly ids: number[] }>();
  readonly #byName = new Map<string, Category>();
  readonly #byLooseName = new Map<string, Category>();

  constructor(private readonly target: Target) {}

  claim(parentId: number, name: string, rank: number, id: number): void {
    const key = slot(parentId, name);
    const claims = this.#claims.get(key);
    claims?.ranks.push(rank);
    claims?.ids.push(id);
    // Most slots have one claim, and pushing onto an empty list makes room for 17.
    if (!claims) this.#claims.set(key, { ranks: [rank], ids: [id] });
  }

  /** Of twins, the nearest above the row that asks. */
  find(parentId: number, name: string, rank: number): number | undefined {
    const claims = this.#claims.get(slot(parentId, name));
    if (!claims) return this.resident(parentId, name)?.id;
    return claims.ids[Math.max(0, countUpTo(claims.ranks, rank) - 1)];
  }

  resident(parentId: number, name: string): Category | undefined {
    const at = (key: string) => this.#byName.get(key) ?? this.#byLooseName.get(key);
    return at(slot(parentId, name)) ?? at(slot(parentId, looseKey(name)));
  }

  /**
   * Takes in the catalog's categories that no row has by id or key. Of twins it keeps the one with
   * the plain path. Their order is no guide, since the file can change it.
   */
  *addResidents(unclaimed: readonly Category[]): Sliced<void> {
    const suffixCount = (category: Category) => Object.keys(category.suffixedSlugs).length;
    const keep = (residents: Map<string, Category>, key: string, category: Category) => {
      const twin = residents.get(key) ?? category;
      const order = suffixCount(category) - suffixCount(twin) || category.id - twin.id;
      if (order <= 0) residents.set(key, category);
    };
    yield* inSlices(unclaimed, (category) => {
      const name = nameIn(this.target, category.name) ?? '';
      keep(this.#byName, slot(category.parentId, name), category);
      if (name.includes('&'))
        keep(this.#byLooseName, slot(category.parentId, looseKey(name)), category);
    });
  }
}

/** The name that the file's paths would use. */
export function nameIn(target: Target, name: TextPatch | undefined): string | undefined {
  if (typeof name !== 'object') return name;
  const preferred = [target.locale, defaultLocaleOf(target.shop, target.categoryTreeId)];
  return pickText(present(name), preferred) || undefined;
}

/** An earlier import may have stored `Pots &amp; Pans`, which must get no twin. */
export function looseKey(name: string): string {
  return stepKey(name.includes('&') ? decodeHTMLStrict(name) : name);
}

export function slot(parentId: number, name: string): string {
  return `${parentId}/${stepKey(name)}`;
}

/** What is left of a name when slips of typing are taken away. */
function gist(name: string): string {
  return name.normalize('NFKC').toLowerCase().replace(/[\s.]/g, '');
}

/**
 * With no id to go by, `KITCHEN` beside `Kitchen` is a new category, though seldom meant as one. So
 * is a path in a feed that has not followed a rename or a move.
 */
export function* warnOfLookAlikes(
  proposal: Proposal,
  target: Target,
  matches: Iterable<CategoryMatch>,
  residents: readonly Category[],
): Sliced<void> {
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
  yield* inSlices(residents, ({ parentId, name }) => meet(parentId, nameIn(target, name)));
  const keyed = all.filter((each) => !isKnownByName(each));
  yield* inSlices(keyed, ({ parentId, rows }) => meet(parentId, nameIn(target, rows[0]?.name)));
  const movedFrom = yield* byFormerPlace(residents);
  yield* inSlices(newcomers, ({ parentId = ROOT, rows, origin }) => {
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
  });
}

/** By the parent and the slug that each has had. */
function* byFormerPlace(categories: readonly Category[]): Sliced<Map<string, Category>> {
  const found = new Map<string, Category>();
  yield* inSlices(categories, (category) => {
    for (const { parentId, slugs } of category.formerPlaces)
      for (const slug of Object.values(slugs)) found.set(`${parentId}/${slug}`, category);
  });
  return found;
}
