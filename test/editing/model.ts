// What edits should do, written from the rules with plain objects and no code of src/.

export class Refusal extends Error {}

const refuse = (code) => {
  throw new Refusal(code);
};

/** Categories by id, each with its ordered `children`. Id 0 stands above the roots. */
export function emptyState() {
  return { countries: ['GB', 'DE'], categories: { 0: { children: [] } } };
}

export function subtree(state, id) {
  return [id, ...state.categories[id].children.flatMap((child) => subtree(state, child))];
}

function rootline(state, id) {
  return id === 0 ? [] : [...rootline(state, state.categories[id].parentId), id];
}

const find = (state, id) => state.categories[id] ?? refuse('NOT_FOUND');

function setActive(state, ids, country, isActive) {
  for (const id of ids) state.categories[id].active[country] = isActive;
}

function parentAt(state, { parentId, leftSiblingId }, otherwise) {
  if (parentId) find(state, parentId);
  if (!leftSiblingId) return parentId ?? otherwise;
  const implied = find(state, leftSiblingId).parentId;
  return (parentId ?? implied) === implied ? implied : refuse('INVALID');
}

function attach(state, id, parentId, leftSiblingId) {
  const { children } = state.categories[parentId];
  const at = leftSiblingId === undefined ? children.length : children.indexOf(leftSiblingId) + 1;
  children.splice(at, 0, id);
  state.categories[id].parentId = parentId;
}

function detach(state, id) {
  const parent = state.categories[state.categories[id].parentId];
  parent.children = parent.children.filter((child) => child !== id);
}

/** Each takes the state to change in place, the mutation's input, and the world around it. */
export const RULES = {
  categoryCreate(state, input, world) {
    const parentId = parentAt(state, input, 0);
    const id = world.nextId++;
    const inherited = (country) => !parentId || !!state.categories[parentId].active[country];
    const active = state.countries.map((each) => [each, input.isActive ?? inherited(each)]);
    const category = { name: input.name, slug: {}, own: {}, given: [], children: [] };
    state.categories[id] = { ...category, active: Object.fromEntries(active) };
    attach(state, id, parentId, input.leftSiblingId);
    if (!input.isActive) return;
    for (const country of state.countries) setActive(state, rootline(state, id), country, true);
  },

  categoryUpdate(state, { id, ...texts }) {
    const category = find(state, id);
    for (const [field, patch] of Object.entries(texts)) {
      const merged = Object.entries({ ...category[field], ...patch });
      category[field] = Object.fromEntries(merged.filter(([, text]) => text !== null));
    }
  },

  categoryMove(state, input) {
    const { id, leftSiblingId } = input;
    const from = find(state, id).parentId;
    if (leftSiblingId === id) refuse('INVALID');
    const parentId = parentAt(state, input, from);
    if (parentId === from && leftSiblingId === undefined) return;
    if (subtree(state, id).includes(parentId)) refuse('CYCLE');
    detach(state, id);
    attach(state, id, parentId, leftSiblingId);
    for (const country of parentId ? state.countries : []) {
      if (!state.categories[parentId].active[country]) {
        setActive(state, subtree(state, id), country, false);
      }
    }
  },

  categoriesReorder(state, { ids }) {
    const [first] = ids.map((id) => find(state, id));
    const parent = state.categories[first.parentId];
    if (String(ids.toSorted()) !== String(parent.children.toSorted())) refuse('INVALID');
    parent.children = [...ids];
  },

  categoryDelete(state, { id, redirectToId }, world) {
    find(state, id);
    const doomed = subtree(state, id);
    if (redirectToId) {
      const heir = find(state, redirectToId);
      if (doomed.includes(redirectToId)) refuse('INVALID');
      heir.given.push(
        ...world.sightings.filter((each) => doomed.includes(each.id)).map((each) => ({ ...each })),
        ...doomed.flatMap((each) => state.categories[each].given),
      );
    }
    detach(state, id);
    for (const each of doomed) delete state.categories[each];
  },

  categoryCountryUpdate(state, { id, countryCode, isActive, withDescendants, name }) {
    const category = find(state, id);
    if (!state.countries.includes(countryCode)) refuse('NOT_FOUND');
    if (isActive) setActive(state, rootline(state, id), countryCode, true);
    if (isActive === false || (isActive && withDescendants)) {
      setActive(state, subtree(state, id), countryCode, isActive);
    }
    if (name !== undefined) category.own[countryCode] = name;
  },

  categoryFormerPathAdd(state, { id, path }, world) {
    find(state, id).given.push({ path, until: world.now });
  },

  shopCountryCreate(state, { countryCode }) {
    if (state.countries.includes(countryCode)) refuse('ALREADY_EXISTS');
    state.countries.push(countryCode);
  },

  shopCountryCopyConfig(state, { countryCode: to, fromCountryCode: from }) {
    if (!state.countries.includes(to)) refuse('NOT_FOUND');
    for (const id of subtree(state, 0).slice(1)) {
      const { active, own } = state.categories[id];
      [active[to], own[to]] = [active[from], own[from]];
    }
  },

  productsUpsert() {},
};

/** The slug that a category has unless a sibling had it first. Its names are single words. */
export function wantedSlug({ name, slug, own }, country, locale) {
  const isDefault = locale.startsWith(country === 'GB' ? 'en' : 'de');
  const ownName = isDefault && own[country];
  const shownIn = locale.startsWith('de') && name.de_DE ? 'de_DE' : 'en_GB';
  const given = slug[ownName ? locale : shownIn];
  return { slug: given ?? (ownName || name[shownIn]).toLowerCase(), isGiven: given !== undefined };
}

/** Who may be found at a path that is not live: of its active holders, the latest. */
export function formerHolders(state, sightings, edition, path) {
  const [country] = edition.split('/');
  const given = Object.entries(state.categories).flatMap(([id, { given = [] }]) =>
    given.map((each) => ({ ...each, id: Number(id) })),
  );
  const holders = [...sightings, ...given].filter(
    (each) =>
      each.path === path &&
      (each.edition ?? edition) === edition &&
      state.categories[each.id]?.active[country],
  );
  const latest = Math.max(...holders.map(({ until }) => until));
  return holders.filter(({ until }) => until === latest).map(({ id }) => id);
}
