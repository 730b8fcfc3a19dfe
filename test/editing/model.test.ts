import assert from 'node:assert';
import fc from 'fast-check';
import { configIn, editionsOf, slugIn } from '../../src/catalog/edition.js';
import { toDocumentJson } from '../../src/catalog/document/to-document.js';
import { allCategories, pathIn } from '../../src/catalog/tree.js';
import { Snapshot } from '../../src/snapshot/snapshot.js';
import { storeFile } from '../support/admin.js';
import { catalogOf } from '../support/gateway.js';
import { catalogFrom, storeAt } from '../support/store.js';
import { emptyState, formerHolders, Refusal, RULES, subtree, wantedSlug } from './model.js';

// Few words, so that siblings collide and paths pass from one category to another.
const word = fc.constantFrom('A', 'B', 'C', 'a-2');
const slug = word.map((text) => text.toLowerCase());
const countryCode = fc.constantFrom('GB', 'DE', 'DE', 'AT');
/** Stands for one of the categories that exist when the edit is made. */
const some = fc.nat(1000).map((pick) => ({ pick }));
const someOrRoot = fc.oneof(
  { weight: 4, arbitrary: some },
  { weight: 1, arbitrary: fc.constant(0) },
);
const shopKey = fc.constant('ms');

const change = (weight, type, required, optional = {}) => ({
  weight,
  arbitrary: fc
    .record({ ...required, ...optional }, { requiredKeys: Object.keys(required) })
    .map((input) => ({ [type]: input })),
});
const name = fc.record({ en_GB: word, de_DE: word }, { requiredKeys: ['en_GB'] });
const patch = (text) => fc.record({ de_DE: fc.option(text, { freq: 2 }) });

const anyChange = fc.oneof(
  change(5, 'categoryCreate', { shopKey, name, parentId: someOrRoot }, { isActive: fc.boolean() }),
  change(1, 'categoryCreate', { shopKey, name }, { leftSiblingId: someOrRoot }),
  change(5, 'categoryUpdate', { id: some, name: fc.oneof(name, patch(word)) }),
  change(2, 'categoryUpdate', {
    id: some,
    slug: fc.oneof(fc.record({ en_GB: slug }), patch(slug)),
  }),
  change(6, 'categoryMove', { id: some, parentId: someOrRoot }),
  change(2, 'categoryMove', { id: some, leftSiblingId: someOrRoot }, { parentId: someOrRoot }),
  change(1, 'categoriesReorder', { ids: fc.record({ siblingsOf: some }) }),
  change(2, 'categoryDelete', { id: some }, { redirectToId: some }),
  change(
    3,
    'categoryCountryUpdate',
    { id: some, countryCode, isActive: fc.boolean() },
    { withDescendants: fc.boolean() },
  ),
  change(1, 'categoryCountryUpdate', { id: some, countryCode, name: fc.option(word) }),
  change(1, 'categoryFormerPathAdd', { id: some, path: fc.constantFrom('/a', '/a/b', '/old') }),
  change(1, 'shopCountryCreate', {
    shopKey,
    countryCode: fc.constant('AT'),
    defaultLanguageCode: fc.constant('de_AT'),
  }),
  change(1, 'shopCountryCopyConfig', {
    shopKey,
    countryCode: fc.constant('AT'),
    fromCountryCode: fc.constant('DE'),
  }),
  change(1, 'productsUpsert', {
    products: fc.tuple(fc.record({ id: fc.integer({ min: 1, max: 3 }), name: word })),
  }),
);
const anyStep = fc.oneof(
  { weight: 7, arbitrary: fc.array(anyChange, { minLength: 1, maxLength: 3 }) },
  { weight: 1, arbitrary: fc.nat(1000) },
);

const copy = (data) => JSON.parse(JSON.stringify(data));
// Node's own comparison: this test makes too many for `expect`.
const same = (actual, wanted) => assert.deepEqual(actual, wanted);

function withIds(changes, state) {
  const ids = subtree(state, 0).slice(1);
  return JSON.parse(JSON.stringify(changes), (_, value) => {
    if (value?.pick !== undefined) return ids[value.pick % ids.length] ?? 999;
    if (!value?.siblingsOf) return value;
    const parentId = state.categories[value.siblingsOf]?.parentId;
    return state.categories[parentId]?.children.toReversed() ?? [999];
  });
}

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
  /** Every path that has been live, with the step up to which it was. */
  world = { nextId: 1, now: 0, sightings: [] };

  constructor(shop, seen) {
    Object.assign(this, { shop, seen });
  }

  async edit(picks) {
    const changes = withIds(picks, this.state);
    const [next, world] = [copy(this.state), { ...this.world }];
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
    this.seen.add(code ?? 'written');
    if (code === 'SLUG_TAKEN' && !refusal) assert.ok(hasSlugConflict(next), errors[0].message);
    else same(code, refusal);
    if (!code) Object.assign(this, { state: (this.states[revision] = next), world });
  }

  async revert(pick) {
    const target = 1 + (pick % (this.states.length - 1));
    const { revision } = await this.shop.write('revert', target);
    this.state = this.states[revision] = this.states[target];
    this.seen.add('reverted');
  }

  async step(step) {
    const before = this.shop.store.snapshot.catalog;
    const earlier = this.state;
    await (Array.isArray(step) ? this.edit(step) : this.revert(step));
    const { snapshot } = this.shop.store;
    this.world.now++;
    this.checkTree(snapshot.catalog);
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

  /** A category that has its parent and wants its slug as before keeps it, suffix and all. */
  checkKeptSlugs(before, earlier, after) {
    for (const edition of editionsOf(before.shops[0])) {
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
        const known = world.sightings.find(
          (each) => each.id === id && each.path === path && each.edition === edition.key,
        );
        if (known) known.until = world.now;
        else world.sightings.push({ id, path, edition: edition.key, until: world.now });
      }
      for (const path of this.paths()) {
        const found = snapshot.tree(edition).byPath(path)?.id;
        const isLive = state.categories[live.get(path)]?.active[edition.country.countryCode];
        const holders = isLive
          ? [live.get(path)]
          : formerHolders(state, world.sightings, edition.key, path);
        // AT comes and goes with reverts, and then is not held to what it showed before.
        if (!isLive && edition.key.startsWith('AT')) continue;
        assert.ok(
          holders.length > 0 ? holders.includes(found) : !found,
          `${path} in ${edition.key} finds ${found}, not [${holders}]`,
        );
        if (found && !isLive) this.seen.add('former path');
      }
    }
  }

  paths() {
    return new Set(['/a', '/a/b', '/old', ...this.world.sightings.map(({ path }) => path)]);
  }

  async checkCopies(snapshot) {
    const exported = this.shop.exported();
    const reopened = await storeAt(this.shop.location);
    await reopened.close();
    const answersOf = (each) =>
      editionsOf(each.catalog.shops[0]).map((edition) => {
        const tree = each.tree(edition);
        const found = [...this.paths()].map((path) => tree.byPath(path)?.id);
        return JSON.stringify([tree.all.map(({ id, name, path }) => [id, name, path]), found]);
      });
    const answers = answersOf(snapshot);
    for (const other of [reopened.store.snapshot, new Snapshot(catalogFrom(exported), 'rebuilt')]) {
      same(copy(toDocumentJson(other.catalog)), exported);
      same(answersOf(other), answers);
    }
  }
}

const START = [0, 1, 2, 0, 4, 4].map((parentId, index) => ({
  categoryCreate: { shopKey: 'ms', parentId, name: { en_GB: 'ABC'[index % 3] } },
}));

test('random edits and reverts keep the catalog whole, and equal to a model', async () => {
  const seen = new Set();
  const steps = fc.array(anyStep, { minLength: 10, maxLength: 30, size: 'max' });
  const property = fc.asyncProperty(steps, async (edits) => {
    const run = new Run(await storeAt(storeFile(), { seed: catalogOf([]) }), seen);
    for (const step of [START, ...edits]) await run.step(step);
    await run.shop.close();
  });
  // ROOTLINE_RUNS=1000 searches for longer.
  await fc.assert(property, { seed: 4, numRuns: Number(process.env.ROOTLINE_RUNS ?? 12) });
  expect([...seen]).toEqual(
    expect.arrayContaining(['written', 'reverted', 'former path', 'CYCLE', 'SLUG_TAKEN']),
  );
}, 600_000);
