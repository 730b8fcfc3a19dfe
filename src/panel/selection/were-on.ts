import { type ChangeInput, RecentDifferencesDocument } from '../api/generated/operations.js';
import { LIVE, request } from '../api/request.js';
import { type Difference, ofDraft, ofVersion, readAll } from '../history/read-differences.js';
import type { Draft } from '../session/session.js';
import type { Outline } from '../tree/outline.js';
import { counted } from '../ui/wording.js';
import type { ReviewOption } from '../write/review.js';

/** A category in one country. */
export interface Switch {
  readonly id: number;
  readonly countryCode: string;
}

function switchedOff(differences: readonly Difference[], countryCode: string): Set<number> {
  const field = `countries/${countryCode}/isActive`;
  const found = differences.filter(
    (each) => each.after === false && each.field.join('/') === field,
  );
  return new Set(found.flatMap(({ categoryId }) => categoryId ?? []));
}

/** The descendants that went off together with these categories, in the draft or in a version. */
export async function wentOffWith(
  switches: readonly Switch[],
  outline: Outline,
  draft: Draft | undefined,
): Promise<Switch[]> {
  const parents = switches.filter(({ id }) => outline.childrenOf(id).length > 0);
  const inDraft = draft && parents.length > 0 ? await readAll(ofDraft(draft)) : [];
  const byVersion = new Map<number, Difference[]>();

  async function companions({ id, countryCode }: Switch): Promise<Set<number>> {
    const drafted = switchedOff(inDraft, countryCode);
    if (drafted.has(id)) return drafted;
    const { history } = await request(RecentDifferencesDocument, { categoryId: id }, LIVE);
    const version = history.nodes.find(({ differences }) =>
      switchedOff(differences.nodes, countryCode).has(id),
    );
    if (!version) return new Set();
    const all = byVersion.get(version.revision) ?? (await readAll(ofVersion(version.revision)));
    byVersion.set(version.revision, all);
    return switchedOff(all, countryCode);
  }

  const found: Switch[][] = [];
  for (const parent of parents) {
    const ids = await companions(parent);
    const below = outline.descendantsOf(parent.id).filter(({ id }) => ids.has(id));
    found.push(below.map(({ id }) => ({ ...parent, id })));
  }
  return found.flat();
}

export const BRING_BACK = 'bringBack';

export function bringBackOption(switches: readonly Switch[]): ReviewOption[] {
  const { size } = new Set(switches.map(({ id }) => id));
  const what = counted(size, 'category below that was', 'categories below that were');
  return size > 0
    ? [{ id: BRING_BACK, label: `Bring back the ${what} on before`, isTicked: true }]
    : [];
}

export function switchedOn(switches: readonly Switch[]): ChangeInput[] {
  return switches.map((each) => ({ categoryCountryUpdate: { ...each, isActive: true } }));
}
