import assert from 'node:assert';
import fc from 'fast-check';
import { finishNow } from '../../src/catalog/collections/sliced.js';
import { toDocumentJson } from '../../src/catalog/document/to-document.js';
import { configIn, editionsOf } from '../../src/catalog/edition.js';
import { DEFAULT_LIMITS } from '../../src/catalog/limits.js';
import { allCategories, pathIn } from '../../src/catalog/tree.js';
import { applyChanges } from '../../src/changes/apply-changes.js';
import { parseChange } from '../../src/changes/change.js';
import * as overlays from '../../src/changes/patch/overlay.js';
import { diffCatalogs } from '../../src/changes/patch/patch.js';
import { Snapshot } from '../../src/snapshot/snapshot.js';
import { pastReservedIds } from '../../src/store/drafts/reserved-ids.js';
import { undoPlan } from '../../src/store/drafts/undo.js';
import { revertPlan } from '../../src/store/plans.js';
import { anyChange, anyEdit, START, withIds } from '../editing/random-changes.js';
import { storeFile } from '../support/admin.js';
import { catalogOf } from '../support/gateway.js';
import { catalogFrom, storeAt } from '../support/store.js';
import { draftCalls } from './calls.js';

// ROOTLINE_RUNS=100 searches for longer.
const RUNS = Number(process.env.ROOTLINE_RUNS ?? 3);
const SEED = 19;

const slot = fc.nat(1);
const some = (change) => fc.array(change, { minLength: 1, maxLength: 2 });
const step = (weight, kind, ...args) => ({
  weight,
  arbitrary: fc.tuple(fc.constant(kind), ...args),
});
const anyStep = (liveWeight) =>
  fc.oneof(
    step(liveWeight, 'editLive', some(anyChange)),
    step(12, 'editDraft', slot, some(anyEdit)),
    step(liveWeight, 'clash', slot, anyEdit, anyEdit),
    step(2, 'publish', slot),
    step(liveWeight, 'resolve', fc.boolean()),
    step(Math.min(liveWeight, 4), 'undo', fc.nat(5)),
    step(Math.min(liveWeight, 1), 'undoInDraft', slot, fc.nat(5)),
  );

const OPTIONS = { limits: DEFAULT_LIMITS };
const copy = (data) => JSON.parse(JSON.stringify(data));
// Node's own comparison: this test makes too many for `expect`.
const same = assert.deepStrictEqual;
const exported = (catalog) => ({ ...copy(toDocumentJson(catalog)), nextIds: undefined });

/** Every value that editors set, by its address. It shares no code with the patch. */
function valuesOf(catalog) {
  const values = {};
  const note = (address, value) => {
    if (value?.constructor?.name !== 'Object') values[address] = JSON.stringify(value);
    else for (const [key, member] of Object.entries(value)) note(`${address}/${key}`, member);
  };
  const by = (key, list) => Object.fromEntries(list.map((item) => [item[key], item]));
  for (const { countries, ...shop } of catalog.shops)
    note(`shop/${shop.key}`, { ...shop, countries: by('countryCode', countries) });
  note('key', by('key', catalog.propertyKeys));
  note('config', catalog.customDataConfigs);
  for (const category of allCategories(catalog)) {
    const { id, parentId, name, slug, customData, pinnedProductIds } = category;
    note(id, { parentId, name, slug, customData, pinnedProductIds });
    note(`${id}/set`, by('productSetId', category.productSets));
    for (const { countryCode } of catalog.shops[0].countries) {
      const { isActive, name, customData, properties } = configIn(category, countryCode);
      const own = { name, customData, properties: by('key', properties) };
      note(`${id}/${countryCode}`, { ...own, isActive: isActive || undefined });
    }
  }
  return copy(values);
}

function changedAddresses(before, after) {
  const [old, now] = [valuesOf(before), valuesOf(after)];
  return Object.keys({ ...old, ...now }).filter((address) => old[address] !== now[address]);
}

const orderOf = (catalog) => allCategories(catalog).map(({ id }) => id);
const pathsOf = (catalog) =>
  editionsOf(catalog.shops[0]).flatMap((edition) =>
    allCategories(catalog).map((each) => pathIn(catalog, each, edition)),
  );

/** Reading a catalog file checks every rule, and mends a child that is active under an inactive parent. */
function checkRules(catalog) {
  same(orderOf(catalog).length, catalog.categories.size);
  same(exported(catalogFrom(toDocumentJson(catalog))), exported(catalog));
}

/** What the admin API makes of these changes, without a store. */
function applied(catalog, changes, options) {
  const parsed = changes.flatMap(Object.entries).map(([type, input]) => {
    const defaults = type.startsWith('customDataConfig') ? { entity: 'shopCategory' } : {};
    return parseChange(type, { ...input, ...defaults }).value;
  });
  return applyChanges(catalog, parsed, { ...OPTIONS, ...options });
}

/** A store with two drafts. */
class Run {
  livePaths = new Set(['/a', '/a/b', '/old']);
  allPaths = new Set();
  drafts = [];

  constructor(shop, seen) {
    Object.assign(this, { shop, seen });
  }

  get live() {
    return this.shop.store.snapshot.catalog;
  }

  async draft(index) {
    if (!this.drafts[index]) {
      const calls = await draftCalls(this.shop).create();
      // `alone` has the same edits made live, for as long as nothing else is.
      const notes = { alone: this.live, wanted: {}, byDraft: new Set(), byLive: new Set() };
      this.drafts[index] = { ...calls, ...notes };
    }
    return this.drafts[index];
  }

  async overlayOf({ id }, store = this.shop.store) {
    return (await store.drafts.open(id)).overlay;
  }

  answersOf(catalog) {
    const snapshot = new Snapshot(catalog, 'any');
    return editionsOf(catalog.shops[0]).map((edition) => {
      const tree = snapshot.tree(edition);
      const found = [...this.allPaths].map((path) => [path, tree.byPath(path)?.id]);
      return copy([tree.all.map(({ id, name, path }) => [id, name, path]), found]);
    });
  }

  async editLive(picks) {
    await this.shop.attempt('changesApply', withIds(picks, allCategories(this.live)));
  }

  async editDraft(index, picks) {
    const draft = await this.draft(index);
    const { catalog: before } = await this.overlayOf(draft);
    const changes = withIds(picks, allCategories(before));
    const { counters } = await this.shop.store.read(async (at) => pastReservedIds(before, at));
    const { errors } = await draft.attempt('changesApply', changes);
    if (errors.length > 0) return;
    const { catalog: after } = await this.overlayOf(draft);
    const values = valuesOf(after);
    for (const address of changedAddresses(before, after)) {
      draft.byDraft.add(address);
      draft.wanted[address] = values[address];
    }
    if (!draft.alone) return;
    const start = { ...draft.alone, counters: { ...counters, tick: draft.alone.counters.tick } };
    const result = applied(start, changes);
    // Which twin has which suffix depends on whether the edits came together.
    assert.ok(result.ok || result.problems[0].code === 'SLUG_TAKEN');
    draft.alone = result.value?.catalog;
  }

  /** Two edits among the same few categories, one in a draft and one live. */
  async clash(index, ...edits) {
    const narrowed = (key, value) => (key === 'category' ? value % 3 : value);
    const [inDraft, live] = JSON.parse(JSON.stringify(edits), narrowed);
    await this.editDraft(index, [inDraft]);
    await this.editLive([live]);
  }

  async resolve(keepsDraft) {
    const draft = this.drafts.find((each) => each?.hasConflicts);
    const conflict = (await draft?.show())?.conflicts[0];
    if (!conflict) return;
    const keep = keepsDraft && conflict.canKeepDraft ? 'DRAFT' : 'LIVE';
    const { errors, draft: shown } = await draft.resolve(keep, [conflict]);
    same(errors, []);
    assert.ok(!shown.conflicts.some(({ id }) => id === conflict.id), conflict.message);
    draft.isMixed = true;
    this.seen.add('settled');
  }

  async publish(index) {
    const draft = await this.draft(index);
    const before = this.live;
    const { conflicts } = await draft.show();
    const preview = (await this.shop.store.previews.open(await draft.token())).snapshot.catalog;
    const { errors } = await draft.publish();
    same(
      errors.map(({ code }) => code),
      conflicts.map(() => 'CONFLICT'),
    );
    if (draft.alone) same(conflicts, []);
    if (conflicts.length > 0) return assert.equal(this.live, before);
    this.drafts[index] = undefined;
    same(exported(preview), exported(this.live));
    same(this.answersOf(preview), this.answersOf(this.live));
    if (draft.alone) {
      same(valuesOf(this.live), valuesOf(draft.alone));
      same(orderOf(this.live), orderOf(draft.alone));
      if (draft.byDraft.size > 0) this.seen.add('published alone');
    } else if (!draft.isMixed) {
      this.checkBothSurvive(draft, before);
    }
  }

  checkBothSurvive({ wanted, byDraft, byLive, hadConflicts }, before) {
    const values = valuesOf(this.live);
    const isSwitchedOff = (address) => address.endsWith('/isActive') && !values[address];
    const exists = (address) => !parseInt(address) || values[`${parseInt(address)}/parentId`];
    if (hadConflicts) return;
    for (const address of changedAddresses(before, this.live))
      assert.ok(
        byDraft.has(address) || isSwitchedOff(address) || !exists(address),
        `${address} is lost`,
      );
    for (const address of [...byDraft].filter((each) => !byLive.has(each) && exists(each)))
      assert.ok(
        values[address] === wanted[address] || isSwitchedOff(address),
        `${address} is not published`,
      );
    if (byDraft.size > 0 && byLive.size > 0) this.seen.add('both survived');
  }

  async undo(back) {
    const { store } = this.shop;
    const { history } = await this.shop.data(
      '{ history(includeProducts: false) { nodes { revision } } }',
    );
    const undoable = history.nodes.slice(0, -2);
    const { revision } = undoable[back % undoable.length] ?? {};
    if (!revision) return;
    const dry = async (plan) =>
      (await store.write(plan, { author: 'test', dryRun: true })).value?.after;
    const [undone, then, earlier] = [
      await dry(undoPlan(revision)),
      await dry(revertPlan(revision, false)),
      await dry(revertPlan(revision - 1, false)),
    ];
    if (revision === undoable[0].revision) {
      same(valuesOf(undone), valuesOf(earlier));
      same(this.answersOf(undone), this.answersOf(earlier));
      this.seen.add('undid the latest');
    } else if (undone) {
      const [now, old] = [valuesOf(undone), valuesOf(earlier)];
      const ofVersion = changedAddresses(earlier, then);
      const isSwitchedOff = (address) => address.endsWith('/isActive') && !now[address];
      for (const address of [...ofVersion, ...changedAddresses(this.live, undone)]) {
        const isRestored = ofVersion.includes(address) && now[address] === old[address];
        assert.ok(isRestored || isSwitchedOff(address), `undoing ${revision}: ${address}`);
      }
      this.seen.add('undid an earlier one');
    }
    const { errors } = await this.shop.attempt('undo', revision);
    same(errors[0]?.code, undone ? undefined : 'CONFLICT');
  }

  async undoInDraft(index, back) {
    const draft = await this.draft(index);
    Object.assign(draft, { alone: undefined, isMixed: true });
    await draft.attempt('undo', Math.max(3, this.shop.store.snapshot.revision - back));
  }

  async step([kind, ...args]) {
    const before = this.live;
    await this[kind](...args);
    const changed = before === this.live ? [] : changedAddresses(before, this.live);
    for (const path of pathsOf(this.live)) this.livePaths.add(path);
    this.checkWhole(this.live);
    // Another process builds each overlay from its stored patch, where this one grew it edit by edit.
    const other = await storeAt(this.shop.location);
    for (const draft of this.drafts.filter(Boolean)) {
      if (
        before.counters.tick !== this.live.counters.tick ||
        changed.length > 0 ||
        String(orderOf(before)) !== String(orderOf(this.live))
      )
        draft.alone = undefined;
      for (const address of changed) draft.byLive.add(address);
      const [grown, built] = [
        await this.overlayOf(draft),
        await this.overlayOf(draft, other.store),
      ];
      same(exported(grown.catalog), exported(built.catalog));
      same(grown.conflicts.map(({ id }) => id).sort(), built.conflicts.map(({ id }) => id).sort());
      draft.hasConflicts = grown.conflicts.length > 0;
      draft.hadConflicts ||= draft.hasConflicts;
      this.checkWhole(grown.catalog);
    }
    await other.close();
    this.checkNoDraftPath();
  }

  checkWhole(catalog) {
    for (const path of pathsOf(catalog)) this.allPaths.add(path);
    checkRules(catalog);
  }

  checkNoDraftPath() {
    const { snapshot } = this.shop.store;
    for (const edition of editionsOf(this.live.shops[0])) {
      for (const path of [...this.allPaths].filter((each) => !this.livePaths.has(each)))
        assert.ok(!snapshot.tree(edition).byPath(path), `${path} was only in a draft`);
    }
  }
}

const rename = (id, en_GB) => [{ categoryUpdate: { id, name: { en_GB } } }];
/** Runs ahead of the random ones, so that no check depends on the seed for being reached. */
const EVERY_CHECK = [
  ['editDraft', 0, rename(1, 'C')],
  ['publish', 0],
  ['editDraft', 0, rename(2, 'A')],
  ['editDraft', 1, rename(5, 'A')],
  ['editLive', rename(5, 'C')],
  ['resolve', true],
  ['undo', 1],
  ['undo', 0],
];

test('live edits, two drafts, publishing and undo, at random', async () => {
  const seen = new Set();
  const steps = fc
    .constantFrom(0, 4, 8)
    .chain((weight) => fc.array(anyStep(weight), { minLength: 15, maxLength: 35, size: 'max' }));
  const property = fc.asyncProperty(steps, async (all) => {
    const run = new Run(await storeAt(storeFile(), { seed: catalogOf([]) }), seen);
    for (const each of [['editLive', START], ...all, ['publish', 0], ['publish', 1]])
      await run.step(each);
    await run.shop.close();
  });
  await fc.assert(property, {
    seed: SEED,
    numRuns: RUNS,
    examples: [[EVERY_CHECK]],
    endOnFailure: true,
  });
  const wanted = [
    'published alone',
    'both survived',
    'settled',
    'undid the latest',
    'undid an earlier one',
  ];
  expect(wanted.filter((each) => !seen.has(each))).toEqual([]);
}, 600_000);

const [amend, overlay, settle] = [overlays.amend, overlays.overlay, overlays.settle].map(
  (work) =>
    (...args) =>
      finishNow(work(...args)),
);

// With no store, this affords the many edits that it takes to meet each kind of conflict.
test('whatever both sides do, a draft shows a valid catalog, and its conflicts can be settled', () => {
  const kinds = new Set();
  const start = applied(catalogFrom(catalogOf([])), START).value.catalog;
  const edits = fc.array(fc.tuple(fc.boolean(), some(anyEdit)), {
    minLength: 8,
    maxLength: 24,
    size: 'max',
  });
  const property = fc.property(edits, fc.infiniteStream(fc.boolean()), (all, choices) => {
    let draft = overlay(start, new Map(), OPTIONS);
    let { counters } = start;
    for (const [isLive, picks] of all) {
      const { live } = draft;
      const base = isLive ? live : draft.catalog;
      const reserving = { ...base, counters: { ...counters, tick: base.counters.tick } };
      const { value } = applied(reserving, withIds(picks, allCategories(base)), { live });
      if (!value) continue;
      ({ counters } = value.catalog);
      draft = isLive
        ? overlay(value.catalog, draft.patch, OPTIONS)
        : amend(draft, value.catalog, OPTIONS);
      if (!isLive)
        same(exported(draft.catalog), exported(overlay(live, draft.patch, OPTIONS).catalog));
    }
    for (let round = 0; draft.conflicts.length > 0; round++) {
      assert.ok(round < 30, `"${draft.conflicts[0].message}" is never settled`);
      checkRules(draft.catalog);
      const [conflict] = draft.conflicts;
      const keepsDraft = conflict.override !== undefined && choices.next().value;
      kinds.add(keepsDraft);
      draft = settle(draft, new Set([conflict]), keepsDraft, OPTIONS);
    }
    checkRules(draft.catalog);
    const reverse = finishNow(diffCatalogs(draft.catalog, draft.live));
    const undone = overlay(draft.catalog, reverse, OPTIONS);
    same([undone.conflicts, valuesOf(undone.catalog)], [[], valuesOf(draft.live)]);
    same(orderOf(undone.catalog), orderOf(draft.live));
  });
  fc.assert(property, { seed: SEED, numRuns: RUNS * 10, endOnFailure: true });
  expect([...kinds].sort()).toEqual([false, true]);
}, 600_000);
