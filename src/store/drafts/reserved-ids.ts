import { isDeepStrictEqual } from 'node:util';
import type { Catalog, Counters } from '../../catalog/model.js';
import type { Latest, Plan } from '../plans.js';

// What a draft creates has its id at once. A draft makes no version, so it cannot move the
// catalog's counters. The head says how far drafts have counted, and every write counts on from there.

type IdKind = Exclude<keyof Counters, 'tick'>;

const idKindsOf = (counters: Counters) =>
  Object.keys(counters).filter((kind) => kind !== 'tick') as IdKind[];

function withCounters(catalog: Catalog, next: (kind: IdKind) => number): Catalog {
  const ids = idKindsOf(catalog.counters).map((kind) => [kind, next(kind)] as const);
  const counters = Object.freeze({ ...catalog.counters, ...Object.fromEntries(ids) });
  return isDeepStrictEqual(counters, catalog.counters)
    ? catalog
    : Object.freeze({ ...catalog, counters });
}

const raisedCatalogs = new WeakMap<Catalog, Catalog>();

/**
 * The catalog with counters past every id that the live one or a draft has given out. It is the same
 * object each time, so an import can tell that what it has merged into is still the latest.
 */
export function pastReservedIds(catalog: Catalog, { head, catalog: live }: Latest): Catalog {
  const reserved = JSON.parse(head.reserved_ids ?? '{}') as Partial<Counters>;
  const raised = withCounters(catalog, (kind) =>
    Math.max(catalog.counters[kind], live.counters[kind], reserved[kind] ?? 0),
  );
  if (raised === catalog) return catalog;
  const known = raisedCatalogs.get(catalog);
  if (known && isDeepStrictEqual(known.counters, raised.counters)) return known;
  raisedCatalogs.set(catalog, raised);
  return raised;
}

/** Notes the ids that a write to a draft has taken, if it took any. */
export async function reserveIds(
  { sql }: Latest,
  before: Counters,
  after: Counters,
): Promise<void> {
  const kinds = idKindsOf(after);
  if (kinds.every((kind) => after[kind] <= before[kind])) return;
  const reserved = kinds.map((kind) => [kind, Math.max(before[kind], after[kind])]);
  await sql('UPDATE rootline_head SET reserved_ids = ?', [
    JSON.stringify(Object.fromEntries(reserved)),
  ]);
}

/** A live plan that takes no id of a draft. A counter that it does not use stays where it was. */
export function skippingReservedIds(plan: Plan): Plan {
  return async (latest) => {
    const { catalog: live, head } = latest;
    const raised = head.reserved_ids ? pastReservedIds(live, latest) : live;
    if (raised === live) return plan(latest);
    const planned = await plan({ ...latest, catalog: raised });
    if (!planned.ok) return planned;
    const { catalog: next } = planned.value;
    const lowered = withCounters(next, (kind) =>
      next.counters[kind] === raised.counters[kind] ? live.counters[kind] : next.counters[kind],
    );
    // A store takes a new object for a change.
    const isSame = isDeepStrictEqual(lowered.counters, live.counters);
    const catalog = isSame ? Object.freeze({ ...lowered, counters: live.counters }) : lowered;
    return { ok: true, value: { ...planned.value, catalog: next === raised ? live : catalog } };
  };
}
