import { isDeepStrictEqual } from 'node:util';
import { NONE } from '../../catalog/collections/freeze.js';
import { groupBy } from '../../catalog/collections/group-by.js';
import { inSlices, mapInSlices, type Sliced } from '../../catalog/collections/sliced.js';
import { configIn, NOT_CONFIGURED } from '../../catalog/edition.js';
import { ROOT, type Catalog, type Category, type Settings } from '../../catalog/model.js';
import { rootline, subtrees } from '../../catalog/tree.js';
import { switchSubtree } from '../edits/status.js';
import { finish, type Outcome } from '../finish.js';
import { reanchorFormerPlaces, settlePaths } from '../places.js';
import { WorkingCopy, type ApplyOptions } from '../working-copy.js';
import { checkDeletions } from './check-deletions.js';
import { checkPlaces, checkRules, checkSettings } from './check-patch.js';
import {
  conflictOver,
  describeCategory,
  describeField,
  describeValue,
  existenceOf,
  type Conflict,
} from './conflict.js';
import { editMembers, readField } from './fields.js';
import { movedItems, reorder } from './order.js';
import {
  CHILDREN,
  derivedOf,
  differencesOf,
  fromOutline,
  isCreation,
  isDeletion,
  layoutFor,
  subjectIn,
  toPatch,
  type Difference,
  type Outline,
  type Patch,
} from './patch.js';
import { restorePlaces, restoreSuffixes, type Past } from './paths.js';

export interface PatchOptions extends ApplyOptions {
  /** For an undo: what lets categories have their old paths again. */
  readonly past?: Past;
}

export interface Patched extends Outcome {
  /** `catalog` has all of the patch but what these hold back. */
  readonly conflicts: readonly Conflict[];
  /** It switched off a category that the patch does not say to. */
  readonly hasSpread: boolean;
}

/** What following the parents' status came to. Its conflicts need no further attempt. */
interface StatusOutcome {
  readonly conflicts: Conflict[];
  hasSpread: boolean;
}

/**
 * Applies what can be applied, under the rules of any edit. It is pure, and the result is always a
 * valid catalog. The id counters stay as they are: the ids in a patch were given out earlier.
 */
export function* applyPatch(
  catalog: Catalog,
  patch: Patch,
  options: PatchOptions,
): Sliced<Patched> {
  const conflicts: Conflict[] = [];
  // By id, so that every process finds the same conflicts, however its patch has grown.
  const sorted: Patch = new Map([...patch].sort(([a], [b]) => a - b));
  // Holding one difference back can leave another without its ground, so try until all is well.
  for (let rest = sorted; ;) {
    const working = new WorkingCopy(catalog, options);
    const status: StatusOutcome = { conflicts: [], hasSpread: false };
    const found = yield* attempt(working, rest, options, status);
    if (found.length === 0)
      return {
        ...(yield* finish(working)),
        ...status,
        conflicts: [...conflicts, ...status.conflicts],
      };
    conflicts.push(...found);
    const heldBack = new Set(found.flatMap((conflict) => conflict.heldBack));
    rest = toPatch(differencesOf(rest).filter((each) => !heldBack.has(each)));
  }
}

/** The conflicts of the first step that has any. Each step relies on those before it. */
function* attempt(
  working: WorkingCopy,
  patch: Patch,
  { past }: PatchOptions,
  status: StatusOutcome,
): Sliced<Conflict[]> {
  const written = yield* mapInSlices(patch, ([id, own]) => writeSubject(working, id, own));
  if (written.some((conflicts) => conflicts.length > 0)) return written.flat();
  for (const check of [checkDeletions, checkSettings, checkPlaces]) {
    const conflicts = yield* check(working, patch);
    if (conflicts.length > 0) return conflicts;
    yield;
  }
  placeCategories(working, patch);
  yield;
  yield* followStatus(working, status);
  const problems = yield* settlePaths(working);
  if (past) {
    yield* restoreSuffixes(working, past.origin);
    yield* restorePlaces(working, past.origin);
  }
  yield* reanchorFormerPlaces(working, differencesOf(patch).some(isDeletion), past?.lost);
  return yield* checkRules(working, patch, problems);
}

/** Writes the differences of one category, or of the settings, in their order. */
function writeSubject(working: WorkingCopy, id: number, all: readonly Difference[]): Conflict[] {
  const { before: catalog, tick } = working;
  const [first, ...others] = all.filter(({ field }) => field[0] !== CHILDREN);
  if (!first) return [];
  if (all.some(isDeletion)) {
    working.categories.delete(id);
    return [];
  }
  const found = subjectIn(catalog, id);
  if (isCreation(first) && found) {
    if (isDeepStrictEqual(found, first.after)) return [];
    const message = `${describeCategory(catalog, id)} has taken the id of a new category since.`;
    return [
      conflictOver(catalog, [first, ...all.filter((each) => each !== first)], message, {
        obstacle: existenceOf(id),
      }),
    ];
  }
  if (!isCreation(first) && !found) {
    const message = `Category ${id} has been deleted since, so it cannot be changed.`;
    return [conflictOver(catalog, [first, ...others], message, { obstacle: existenceOf(id) })];
  }

  let subject: unknown = found ?? first.after;
  const conflicts: Conflict[] = [];
  for (const difference of found ? [first, ...others] : others) {
    const conflict = checkField(catalog, subject, difference);
    if (conflict) conflicts.push(conflict);
    else subject = writeField(subject, difference);
  }
  if (id === ROOT) {
    working.settings = subject as Settings;
  } else {
    const derived = derivedOf(catalog.categories.get(id), tick);
    const formerPlaces = first.formerPlaces ?? derived.formerPlaces;
    working.put(fromOutline(subject as Outline, { ...derived, formerPlaces }, tick));
  }
  return conflicts;
}

/** A field conflicts when its present value is neither the earlier one nor the wanted one. */
function checkField(catalog: Catalog, subject: unknown, difference: Difference) {
  const { id, field, before, after } = difference;
  if (difference.isOrder || field[0] === 'formerPaths') return undefined;
  const owner = field.slice(0, -1);
  if (after !== undefined && readField(subject, layoutFor(id), owner) === undefined) {
    const message = `${describeField(catalog, id, owner)} has been deleted since, so it cannot be changed.`;
    return conflictOver(catalog, [difference], message, { obstacle: { id, field: owner } });
  }
  const present = readField(subject, layoutFor(id), field);
  if (isDeepStrictEqual(present, before) || isDeepStrictEqual(present, after)) return undefined;
  const message = `${describeField(catalog, id, field)} has been changed to ${describeValue(present)} since, and would become ${describeValue(after)}.`;
  const override = () => [{ ...difference, before: present }];
  return conflictOver(catalog, [difference], message, { override });
}

function writeField(subject: unknown, { id, field, before, after, isOrder }: Difference): unknown {
  const layout = layoutFor(id);
  const owner = isOrder ? field : field.slice(0, -1);
  if (readField(subject, layout, owner) === undefined) return subject;
  return editMembers(subject, layout, owner, (members) => {
    if (isOrder) {
      const values = new Map(members);
      members.clear();
      for (const key of reorder([...values.keys()], before as string[], after as string[]))
        members.set(key, values.get(key));
    } else if (after === undefined) members.delete(field.at(-1) ?? '');
    else members.set(field.at(-1) ?? '', after);
  });
}

/** Brings the lists of children in line with the parents, and then with the patch's orders. */
function placeCategories(working: WorkingCopy, patch: Patch): void {
  const left = new Set<number>();
  const arrived: Category[] = [];
  for (const id of patch.keys()) {
    const [old, now] = [working.before.categories.get(id), working.categories.get(id)];
    if (old?.parentId === now?.parentId) continue;
    if (old) left.add(old.parentId);
    if (now) arrived.push(now);
  }
  const listOf = (parentId: number) => working.childIds.get(parentId) ?? NONE;
  for (const parentId of left) {
    const staying = listOf(parentId).filter(
      (id) => working.categories.get(id)?.parentId === parentId,
    );
    working.childIds.set(parentId, staying);
  }
  for (const [parentId, children] of groupBy(arrived, (each) => each.parentId))
    working.childIds.set(parentId, [...listOf(parentId), ...children.map(({ id }) => id)]);

  for (const { id, field, before, after } of differencesOf(patch)) {
    if (field[0] !== CHILDREN) continue;
    const [old, now] = [before as number[], after as number[]];
    working.childIds.set(id, reorder(listOf(id), old, now));
    for (const moved of movedItems(old, now))
      if (working.categories.get(moved)?.parentId === id) working.repositioned.add(moved);
  }
}

/**
 * Switching a category off reaches the children that it has got since, as in any edit. But a patch
 * switches on no ancestor that it does not name: under one that is off, its category stays off.
 */
function followStatus(working: WorkingCopy, status: StatusOutcome): Sliced<void> {
  const { before } = working;
  return inSlices(working.written(), (written) => {
    const { id, parentId } = written;
    const codes = working.countryCodesOf(written);
    for (const code of codes) {
      const isOn = (category?: Category) => !category || configIn(category, code).isActive;
      const category = working.category(id);
      const mustBeOff = isOn(category)
        ? !isOn(working.categories.get(parentId))
        : isOn(before.categories.get(id));
      if (!mustBeOff) continue;
      if (isOn(category) && !isOn(before.categories.get(parentId)))
        status.conflicts.push(underInactiveParent(working, category, code));
      const hasSwitched = switchSubtree(false, working, category, code);
      status.hasSpread ||= hasSwitched;
    }
    // Taking a country away leaves nothing of it behind.
    const configs = Object.entries(working.category(id).countries);
    const kept = configs.filter(
      ([code, config]) => codes.includes(code) || !isDeepStrictEqual(config, NOT_CONFIGURED),
    );
    if (kept.length < configs.length) working.update(id, { countries: Object.fromEntries(kept) });
  });
}

function underInactiveParent(working: WorkingCopy, category: Category, code: string): Conflict {
  const { before } = working;
  const field = ['countries', code, 'isActive'];
  const isOn = (each: Category) => configIn(each, code).isActive;
  const switchOn = ({ id }: Category): Difference => ({ id, field, before: false, after: true });
  const below = subtrees(working, [category]).slice(1).filter(isOn).map(switchOn);
  const above = rootline(working, category).filter((each) => !isOn(each));
  const heldBack = [switchOn(category), ...below] as const;
  const creation = { id: category.id, field: [], after: category };
  const message = `${describeCategory(before, category.parentId)} has been switched off in ${code} since, so ${describeCategory(before, category.id, creation)} cannot be active under it.`;
  return conflictOver(before, heldBack, message, {
    override: () => [...above.map(switchOn), ...heldBack],
    obstacle: { id: category.parentId, field },
  });
}
