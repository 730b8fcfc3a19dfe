import { type ChangeInput, HistoryDocument } from '../api/generated/operations.js';
import { LIVE, request } from '../api/request.js';
import { type Difference, ofDraft, ofVersion, readAll } from '../history/read-differences.js';
import type { Draft } from '../session/session.js';
import type { Outline } from '../tree/outline.js';
import { counted } from '../ui/wording.js';
import type { ReviewOption } from '../write/review.js';

const VERSIONS_SEARCHED = 50;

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
    const { history } = await request(
      HistoryDocument,
      { categoryId: id, first: VERSIONS_SEARCHED },
      LIVE,
    );
    // One version at a time: the server rebuilds each, and the one sought is usually the latest.
    for (const { revision } of history.nodes) {
      const known = byVersion.get(revision);
      const own = known ?? (await readAll(ofVersion(revision, id)));
      if (!switchedOff(own, countryCode).has(id)) continue;
      const all = known ?? (await readAll(ofVersion(revision)));
      byVersion.set(revision, all);
      return switchedOff(all, countryCode);
    }
    return new Set();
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
