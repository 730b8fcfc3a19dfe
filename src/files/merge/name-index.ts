import type { TextPatch } from '../../catalog/category-fields.js';
import { countUpTo } from '../../catalog/collections/count-up-to.js';
import { present } from '../../catalog/collections/freeze.js';
import { stepKey } from '../../catalog/document/rows.js';
import { defaultLocaleOf } from '../../catalog/edition.js';
import type { Category } from '../../catalog/model.js';
import { pickText } from '../../catalog/text/locale.js';
import type { Target } from './target.js';

/** Finds a category by its parent and name, in the file first and then in the catalog. */
export class NameIndex {
  /** Those that the file puts in each slot. Two ids can share one path. */
  readonly #claims = new Map<string, { readonly ranks: number[]; readonly ids: number[] }>();
  #residents?: Map<string, Category>;

  /** @param unclaimed The catalog's categories that no row has by id or key. Asked once, if at all. */
  constructor(
    private readonly target: Target,
    private readonly unclaimed: () => Category[],
  ) {}

  claim(parentId: number, name: string, rank: number, id: number): void {
    const key = slot(parentId, name);
    const claims = this.#claims.get(key) ?? { ranks: [], ids: [] };
    claims.ranks.push(rank);
    claims.ids.push(id);
    this.#claims.set(key, claims);
  }

  /** Of twins, the nearest above the row that asks. */
  find(parentId: number, name: string, rank: number): number | undefined {
    const claims = this.#claims.get(slot(parentId, name));
    if (!claims) return this.resident(parentId, name)?.id;
    return claims.ids[Math.max(0, countUpTo(claims.ranks, rank) - 1)];
  }

  /** Of twins, the one with the plain path. Their order is no guide, since the file can change it. */
  resident(parentId: number, name: string): Category | undefined {
    const suffixCount = (category: Category) => Object.keys(category.suffixedSlugs).length;
    this.#residents ??= new Map(
      this.unclaimed()
        .sort((a, b) => suffixCount(b) - suffixCount(a) || b.id - a.id)
        .map((each) => [slot(each.parentId, nameIn(this.target, each.name) ?? ''), each]),
    );
    return this.#residents.get(slot(parentId, name));
  }
}

/** The name that the file's paths would use. */
export function nameIn(target: Target, name: TextPatch | undefined): string | undefined {
  if (typeof name !== 'object') return name;
  const preferred = [target.locale, defaultLocaleOf(target.shop, target.categoryTreeId)];
  return pickText(present(name), preferred) || undefined;
}

export function slot(parentId: number, name: string): string {
  return `${parentId}/${stepKey(name)}`;
}
