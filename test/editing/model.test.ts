import assert from 'node:assert';
import fc from 'fast-check';
import { configIn, editionsOf, slugIn } from '../../src/catalog/edition.js';
import { toDocumentJson } from '../../src/catalog/document/to-document.js';
import { DEFAULT_LIMITS } from '../../src/catalog/limits.js';
import { allCategories, pathIn } from '../../src/catalog/tree.js';
import { CHANGES } from '../../src/changes/change.js';
import { CatalogError } from '../../src/files/catalog-error.js';
import { importToStore } from '../../src/files/import-files.js';
import { Snapshot } from '../../src/snapshot/snapshot.js';
import { readCheckpoint } from '../../src/store/tables/checkpoint.js';
import { storeFile } from '../support/admin.js';
import { catalogOf } from '../support/gateway.js';
import { fileWith } from '../support/small-shop.js';
import { catalogFrom, storeAt } from '../support/store.js';
import {
  brokenRules,
  dropLostReferences,
  emptyState,
  formerHolders,
  inTreeOrder,
  Refusal,
  RULES,
  subtree,
  wantedSlug,
} from './model.js';
import { anyChange, START, withIds } from './random-changes.js';

const anyLocales = fc.constantFrom(['de_DE'], ['de_DE', 'en_GB']);
const setLocales = (supportedLanguageCodes) => [
  { shopCountryUpdate: { shopKey: 'ms', countryCode: 'DE', supportedLanguageCodes } },
];
const rename = (pick, en_GB) => ({ categoryUpdate: { id: { category: pick }, name: { en_GB } } });
/** Too long to come about by chance: a rename, another while a locale is away, and a revert. */
const localeEpisode = fc
  .nat(1000)
  .map((pick) => [
    setLocales(['de_DE', 'en_GB']),
    [rename(pick + 1, 'D')],
    setLocales(['de_DE']),
    [rename(pick, 'E')],
    { revert: -3 },
  ]);
const anyStep = fc.oneof(
  { weight: 14, arbitrary: fc.array(anyChange, { minLength: 1, maxLength: 3 }) },
  { weight: 1, arbitrary: anyLocales.map(setLocales) },
  { weight: 2, arbitrary: fc.record({ revert: fc.nat(1000) }) },
  { weight: 1, arbitrary: fc.record({ backup: fc.nat(1000), revert: fc.nat(1000) }) },
);

const copy = (data) => JSON.parse(JSON.stringify(data));
const byKey = (list, key, value) =>
  Object.fromEntries(list.map((each) => [each[key], each[value]]));
// Node's own comparison: this test makes too many for `expect`.
const same = (actual, wanted) => assert.deepEqual(actual, wanted);

/** Two siblings want one slug, and one of them was given it. */
function hasSlugConflict(state) {
  const editions = [
    ['GB', 'en_GB'],
    ['DE', 'de_DE'],
    ['DE', 'en_GB'],
    ['AT', 'de_AT'],
  ];
  return Object.values(state.categories).some(({ children }) =>
    editions.some(([country, locale]) => {
      const wanted = children.map((id) => wantedSlug(state.categories[id], country, locale));
      const clash = (a, b, index) => [b.slug, `${b.slug}-${children[index]}`].includes(a.slug);
      return wanted.some((a) => a.isGiven && wanted.some((b, at) => a !== b && clash(a, b, at)));
    }),
  );
}

/** A store and the model of it, taken through the same edits. */
class Run {
  state = emptyState();
  states = [undefined, this.state];
  snapshots = [];
  /** Editions that come and go are held only to what they showed at a revert's target. */
  unsteady = new Set(['AT/de_AT']);
  /** Every path that has been live, with the step up to which it was. */
  world = { nextId: 1, nextSetId: 1, products: {}, now: 0, sightings: [] };

  constructor(shop, seen) {
    Object.assign(this, { shop, seen });
    this.snapshots[1] = shop.store.snapshot;
  }

  async edit(picks) {
    const changes = withIds(picks, inTreeOrder(this.state));
    const [next, world] = [copy(this.state), { ...this.world }];
    world.products = { ...world.products };
    let refusal;
    try {
      for (const [type, input] of copy(changes).flatMap(Object.entries))
        RULES[type](next, input, world);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      refusal = error.message;
    }
    const { errors, revision } = await this.shop.attempt('changesApply', changes);
    const code = errors[0]?.code;
    this.seen.add(code);
    if (code === 'SLUG_TAKEN' && !refusal) assert.ok(hasSlugConflict(next), errors[0].message);
    else if (refusal) same(code, refusal);
    else {
      dropLostReferences(next, this.state);
      const broken = brokenRules(next);
      assert.ok(code ? broken.includes(code) : broken.length === 0, `${code}, not [${broken}]`);
    }
    if (code) return;
    if (revision === this.states.length && picks !== START) {
      for (const type of changes.flatMap(Object.keys)) this.seen.add(type);
    }
    this.states[revision] = next;
    Object.assign(this, { state: next, world });
  }

  pickRevision(pick) {
    const revisions = this.states.flatMap((state, revision) => (state ? revision : []));
    return revisions.at(pick % revisions.length);
  }

  /** The model knows nothing of merging, so a revert to a state that it knows must follow. */
  async importBackup(pick) {
    const { store, location } = this.shop;
    const backup = toDocumentJson(this.snapshots[this.pickRevision(pick)].catalog);
    const file = fileWith({ ...backup, products: [] });
    const before = store.snapshot;
    await importToStore([file], location, { limits: DEFAULT_LIMITS }).catch((error) => {
      if (!(error instanceof CatalogError)) throw error;
    });
    await store.sync();
    const { catalog } = store.snapshot;
    if (catalog.categories.size > before.catalog.categories.size) this.seen.add('imported');
    const { category: nextId, productSet: nextSetId } = catalog.counters;
    Object.assign(this.world, { nextId, nextSetId, now: this.world.now + 1 });
    for (const edition of editionsOf(catalog.shops[0])) this.noteSightings(catalog, edition);
  }

  async revert({ backup, revert }) {
    if (backup !== undefined) await this.importBackup(backup);
    const target = this.pickRevision(revert);
    const { revision } = await this.shop.write('revert', target);
    this.state = this.states[revision] = this.states[target];
    this.seen.add('reverted');
    const [then, now] = [this.snapshots[target], this.shop.store.snapshot];
    for (const [index, edition] of editionsOf(then.catalog.shops[0]).entries()) {
      const tree = now.tree(editionsOf(now.catalog.shops[0])[index]);
      const lost = [...this.paths()].filter(
        (path) => then.tree(edition).byPath(path) && !tree.byPath(path),
      );
      same([edition.key, lost], [edition.key, []]);
    }
  }

  async step(step) {
    const before = this.shop.store.snapshot.catalog;
    const earlier = this.state;
    await (Array.isArray(step) ? this.edit(step) : this.revert(step));
    const { snapshot } = this.shop.store;
    this.snapshots[snapshot.revision] = snapshot;
    const { supportedLanguageCodes } = snapshot.catalog.shops[0].countries[1];
    if (!supportedLanguageCodes.includes('en_GB')) this.unsteady.add('DE/en_GB');
    this.world.now++;
    this.checkTree(snapshot.catalog);
    this.checkContent(snapshot.catalog);
    this.checkSettings(snapshot.catalog);
    if (Array.isArray(step)) this.checkKeptSlugs(before, earlier, snapshot.catalog);
    this.checkPaths(snapshot);
    await this.checkCopies(snapshot);
  }

  /** The model has no cycle and no orphan, so a catalog that equals it has none. */
  checkTree(catalog) {
    const { categories, countries } = this.state;
    const ids = subtree(this.state, 0).slice(1);
    same(
      allCategories(catalog).map(({ id }) => id),
      ids,
    );
    same(catalog.categories.size, ids.length);
    for (const category of allCategories(catalog)) {
      const { parentId, name, slug, active } = categories[category.id];
      same([category.parentId, category.name, category.slug], [parentId, name, slug]);
      for (const country of countries) {
        const { isActive } = configIn(category, country);
        same(isActive, !!active[country]);
        const parent = catalog.categories.get(parentId);
        assert.ok(!isActive || !parent || configIn(parent, country).isActive);
      }
    }
  }

  checkContent(catalog) {
    for (const wanted of inTreeOrder(this.state)) {
      const category = catalog.categories.get(wanted.id);
      same(category.productSets, wanted.productSets);
      same(category.pinnedProductIds, wanted.pinnedProductIds);
      same(category.customData, wanted.customData.shared);
      for (const country of this.state.countries) {
        const { name, properties, customData } = configIn(category, country);
        same(name, wanted.own[country]);
        same(customData, wanted.customData[country] ?? {});
        same(byKey(properties, 'key', 'value'), wanted.properties[country] ?? {});
      }
    }
    const products = [...catalog.products.values()].map(({ id, name, isAvailable = true }) => [
      id,
      { name, isAvailable },
    ]);
    same(Object.fromEntries(products), this.world.products);
  }

  checkSettings({ shops, propertyKeys, customDataConfigs, attributes }) {
    const { state } = this;
    same(byKey(attributes, 'name', 'label'), state.labels);
    same(byKey(propertyKeys, 'key', 'isInheritable'), state.inheritable);
    same(customDataConfigs.shopCategory?.properties[0], state.rankRule);
    same(
      shops.map(({ key, name, priceGroupKey }) => [key, copy({ name, priceGroupKey })]),
      Object.entries(state.shops),
    );
    same(
      shops[0].countries.map((each) => [each.countryCode, each.url, each.currencyCode]),
      Object.entries(state.countrySettings).map(([code, set]) => [
        code,
        set.url ?? undefined,
        set.currencyCode ?? undefined,
      ]),
    );
  }

  /** A category that has its parent and wants its slug as before keeps it, suffix and all. */
  checkKeptSlugs(before, earlier, after) {
    const served = editionsOf(after.shops[0]).map(({ key }) => key);
    for (const edition of editionsOf(before.shops[0]).filter(({ key }) => served.includes(key))) {
      const wanted = (state, id) =>
        wantedSlug(state.categories[id], edition.country.countryCode, edition.locale);
      for (const old of before.categories.values()) {
        const now = after.categories.get(old.id);
        if (now?.parentId !== old.parentId) continue;
        if (JSON.stringify(wanted(earlier, old.id)) !== JSON.stringify(wanted(this.state, old.id)))
          continue;
        same(slugIn(now, edition), slugIn(old, edition));
      }
    }
  }

  checkPaths(snapshot) {
    const { catalog } = snapshot;
    const { state, world } = this;
    for (const edition of editionsOf(catalog.shops[0])) {
      const live = new Map();
      for (const category of allCategories(catalog)) {
        const { id } = category;
        const wanted = wantedSlug(
          state.categories[id],
          edition.country.countryCode,
          edition.locale,
        );
        assert.match(
          slugIn(category, edition),
          new RegExp(`^${wanted.slug}${wanted.isGiven ? '' : `(-${id})*`}$`),
        );
        const path = pathIn(catalog, category, edition);
        assert.ok(!live.has(path), `${path} is taken twice`);
        live.set(path, id);
      }
      this.noteSightings(catalog, edition);
      for (const path of this.paths()) {
        const found = snapshot.tree(edition).byPath(path)?.id;
        const isLive = state.categories[live.get(path)]?.active[edition.country.countryCode];
        const holders = isLive
          ? [live.get(path)]
          : formerHolders(state, world.sightings, edition.key, path);
        if (!isLive && this.unsteady.has(edition.key)) continue;
        assert.ok(
          holders.length > 0 ? holders.includes(found) : !found,
          `${path} in ${edition.key} finds ${found}, not [${holders}]`,
        );
        if (found && !isLive) this.seen.add('former path');
      }
    }
  }

  noteSightings(catalog, edition) {
    const { sightings, now } = this.world;
    for (const category of allCategories(catalog)) {
      const [id, path] = [category.id, pathIn(catalog, category, edition)];
      const known = sightings.find(
        (each) => each.id === id && each.path === path && each.edition === edition.key,
      );
      if (known) known.until = now;
      else sightings.push({ id, path, edition: edition.key, until: now });
    }
  }

  paths() {
    return new Set(['/a', '/a/b', '/old', ...this.world.sightings.map(({ path }) => path)]);
  }

  async checkCopies(snapshot) {
    const exported = this.shop.exported();
    const stored = await this.shop.store.read((latest) => readCheckpoint(latest, latest.head));
    const answersOf = (each) =>
      editionsOf(each.catalog.shops[0]).map((edition) => {
        const tree = each.tree(edition);
        const found = [...this.paths()].map((path) => tree.byPath(path)?.id);
        return JSON.stringify([tree.all.map(({ id, name, path }) => [id, name, path]), found]);
      });
    const answers = answersOf(snapshot);
    for (const other of [stored, catalogFrom(exported)]) {
      same(copy(toDocumentJson(other)), exported);
      same(answersOf(new Snapshot(other, 'copy')), answers);
    }
  }
}

test('random edits and reverts keep the catalog whole, and equal to a model', async () => {
  const seen = new Set();
  const steps = fc.array(anyStep, { minLength: 10, maxLength: 30, size: 'max' });
  const property = fc.asyncProperty(steps, localeEpisode, async (edits, episode) => {
    const run = new Run(await storeAt(storeFile(), { seed: catalogOf([]) }), seen);
    for (const step of [START, ...edits, ...episode]) await run.step(step);
    await run.shop.close();
  });
  // ROOTLINE_RUNS=1000 searches for longer.
  await fc.assert(property, { seed: 4, numRuns: Number(process.env.ROOTLINE_RUNS ?? 20) });
  // A change counts once it has been part of a random write that made a version.
  const wanted = [
    ...Object.keys(CHANGES),
    'reverted',
    'imported',
    'former path',
    'CYCLE',
    'SLUG_TAKEN',
  ];
  const missing = () => wanted.filter((each) => !seen.has(each));
  // A new kind of change shifts every random draw, so the rarest get a few more runs.
  for (let seed = 5; seed < 45 && missing().length > 0; seed++) {
    await fc.assert(property, { seed, numRuns: 1 });
  }
  expect(missing()).toEqual([]);
}, 600_000);
