// What edits should do, written from the rules with plain objects and no code of src/.

export class Refusal extends Error {}

const refuse = (code) => {
  throw new Refusal(code);
};

/** Categories by id, each with its ordered `children`. Id 0 stands above the roots. */
export function emptyState() {
  return {
    countries: ['GB', 'DE'],
    countrySettings: { GB: {}, DE: {} },
    shops: { ms: { name: 'ms' } },
    inheritable: {},
    labels: {},
    rankRule: null,
    categories: { 0: { children: [] } },
  };
}

export const inTreeOrder = (state) =>
  subtree(state, 0)
    .slice(1)
    .map((id) => state.categories[id]);

const allSets = (state) => inTreeOrder(state).flatMap(({ productSets }) => productSets);
const findSet = (state, id) => allSets(state).find(({ productSetId }) => productSetId === id);
const withoutNulls = (record) =>
  Object.fromEntries(Object.entries(record).filter(([, value]) => value !== null));

export function subtree(state, id) {
  return [id, ...state.categories[id].children.flatMap((child) => subtree(state, child))];
}

function rootline(state, id) {
  return id === 0 ? [] : [...rootline(state, state.categories[id].parentId), id];
}

const find = (state, id) => state.categories[id] ?? refuse('NOT_FOUND');

function checkCountry(state, country) {
  if (!state.countries.includes(country)) refuse('NOT_FOUND');
}

/** A category's properties or custom data in one country, or what all countries share. */
function valuesOf(state, kind, { id, countryCode }) {
  const category = find(state, id);
  if (countryCode) checkCountry(state, countryCode);
  return (category[kind][countryCode ?? 'shared'] ??= {});
}

function remove(record, key) {
  if (!(key in record)) refuse('NOT_FOUND');
  delete record[key];
}

const usedKeys = (state) =>
  inTreeOrder(state).flatMap(({ properties }) => Object.values(properties).flatMap(Object.keys));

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
    const rank = state.rankRule?.defaultValue;
    state.categories[id] = {
      ...{ id, name: input.name, slug: {}, own: {}, given: [], children: [], properties: {} },
      ...{ productSets: [], pinnedProductIds: [], customData: { shared: rank ? { rank } : {} } },
      active: Object.fromEntries(active),
    };
    attach(state, id, parentId, input.leftSiblingId);
    if (!input.isActive) return;
    for (const country of state.countries) setActive(state, rootline(state, id), country, true);
  },

  categoryUpdate(state, { id, productSets, pinnedProductIds, ...texts }, world) {
    const category = find(state, id);
    for (const [field, patch] of Object.entries(texts)) {
      category[field] = withoutNulls({ ...category[field], ...patch });
    }
    if (pinnedProductIds) category.pinnedProductIds = [...new Set(pinnedProductIds)];
    if (productSets) {
      category.productSets = productSets.map((set) =>
        withoutNulls({ ...set, productSetId: world.nextSetId++ }),
      );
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

  categoryMerge(state, { id, targetId }, world) {
    const [source, target] = [find(state, id), find(state, targetId)];
    if (subtree(state, id).includes(targetId)) refuse('CYCLE');
    for (const child of source.children)
      RULES.categoryMove(state, { id: child, parentId: targetId });
    target.productSets.push(...source.productSets);
    target.pinnedProductIds = [
      ...new Set([...target.pinnedProductIds, ...source.pinnedProductIds]),
    ];
    RULES.categoryDelete(state, { id, redirectToId: targetId }, world);
  },

  categoryCountryUpdate(state, { id, countryCode, isActive, withDescendants, name }) {
    const category = find(state, id);
    checkCountry(state, countryCode);
    if (isActive) setActive(state, rootline(state, id), countryCode, true);
    if (isActive === false || (isActive && withDescendants)) {
      setActive(state, subtree(state, id), countryCode, isActive);
    }
    if (name !== undefined) category.own[countryCode] = name;
  },

  categoryFormerPathAdd(state, { id, path }, world) {
    find(state, id).given.push({ path, until: world.now });
  },

  categoryFormerPathDelete(state, { id, path }) {
    const category = find(state, id);
    if (!category.given.some((each) => each.path === path)) refuse('NOT_FOUND');
    category.given = category.given.filter((each) => each.path !== path);
  },

  categoryPropertySet(state, input) {
    valuesOf(state, 'properties', input)[input.key] = input.value;
  },

  categoryPropertyDelete(state, input) {
    remove(valuesOf(state, 'properties', input), input.key);
  },

  categoryCustomDataSet(state, input) {
    valuesOf(state, 'customData', input)[input.key] = input.value;
  },

  categoryCustomDataDelete(state, input) {
    const data = valuesOf(state, 'customData', input);
    for (const key of input.key ? [input.key] : Object.keys(data)) remove(data, key);
  },

  productSetUnlink(state, { productSetId, productSetIds: [id], copyConditions }) {
    const target = findSet(state, productSetId) ?? refuse('NOT_FOUND');
    const set = findSet(state, id) ?? refuse('NOT_FOUND');
    if (set.referencedProductSetId !== productSetId) refuse('INVALID');
    delete set.referencedProductSetId;
    if (!copyConditions) return;
    for (let link = target; link; link = findSet(state, link.referencedProductSetId)) {
      set.includeProductIds = [...new Set([...set.includeProductIds, ...link.includeProductIds])];
    }
  },

  propertyKeyCreate(state, { key, isInheritable = false }) {
    if (key in state.inheritable) refuse('ALREADY_EXISTS');
    state.inheritable[key] = isInheritable;
  },

  propertyKeyUpdate(state, { key, newKey = key, isInheritable = state.inheritable[key] }) {
    if (key in state.inheritable && newKey === key && isInheritable === state.inheritable[key])
      return;
    RULES.propertyKeyDelete(state, { key });
    RULES.propertyKeyCreate(state, { key: newKey, isInheritable });
  },

  propertyKeyDelete(state, { key }) {
    remove(state.inheritable, key);
    if (usedKeys(state).includes(key)) refuse('IN_USE');
  },

  customDataConfigSet(state, { properties: [rule] }) {
    state.rankRule = withoutNulls(rule);
  },

  customDataConfigDelete(state) {
    if (!state.rankRule) refuse('NOT_FOUND');
    state.rankRule = null;
  },

  attributeSet(state, { name, label }) {
    state.labels[name] = withoutNulls({ ...state.labels[name], ...label });
  },

  attributeDelete(state, { name }) {
    remove(state.labels, name);
  },

  shopCreate(state, { key, name }) {
    if (key in state.shops) refuse('ALREADY_EXISTS');
    state.shops[key] = { name };
  },

  shopUpdate(state, { key, ...sent }) {
    state.shops[key] = withoutNulls({ ...(state.shops[key] ?? refuse('NOT_FOUND')), ...sent });
  },

  shopCountryCreate(state, { countryCode }) {
    if (state.countries.includes(countryCode)) refuse('ALREADY_EXISTS');
    state.countries.push(countryCode);
    state.countrySettings[countryCode] = {};
  },

  shopCountryUpdate(state, { countryCode, url, currencyCode }) {
    checkCountry(state, countryCode);
    const settings = state.countrySettings[countryCode];
    if (url !== undefined) settings.url = url;
    if (currencyCode) settings.currencyCode = currencyCode;
  },

  shopCountryCopyConfig(state, { countryCode: to, fromCountryCode: from }) {
    for (const country of [to, from]) checkCountry(state, country);
    for (const { active, own, properties, customData } of inTreeOrder(state)) {
      active[to] = active[from];
      properties[to] = { ...properties[from] };
      customData[to] = { ...customData[from] };
      // DE and AT share a language.
      if (to !== 'GB' && from !== 'GB') own[to] = own[from];
    }
  },

  // Products belong to the world, since a revert leaves them alone.
  productsUpsert(_, { products: [{ id, name }] }, world) {
    world.products[id] = { name, isAvailable: true };
  },

  offersUpdate(_, { offers: [{ referenceKey, isAvailable }] }, { products }) {
    const id = referenceKey.slice(1);
    if (products[id]) products[id] = { ...products[id], isAvailable };
  },

  productsDelete(_, { ids: [id] }, world) {
    delete world.products[id];
  },
};

/** Ends the references that led, directly or not, to a set that a write deleted. */
export function dropLostReferences(state, earlier) {
  const isOld = (set) => set.referencedProductSetId && findSet(earlier, set.productSetId);
  const leadsNowhere = (set) => {
    const target = findSet(state, set.referencedProductSetId);
    return isOld(set) && (!target || leadsNowhere(target));
  };
  for (const set of allSets(state).filter(leadsNowhere)) delete set.referencedProductSetId;
}

/** The codes of the rules that only the result of a whole write must meet. */
export function brokenRules(state) {
  const { rankRule } = state;
  const breaksRule = ({ customData: { shared } }) =>
    shared.rank === undefined ? rankRule.rules?.required : !Number.isInteger(shared.rank);
  const isDangling = ({ referencedProductSetId: id }) => id && !findSet(state, id);
  const codes = [];
  if (usedKeys(state).some((key) => !(key in state.inheritable))) codes.push('NOT_FOUND');
  if (allSets(state).some(isDangling)) codes.push('NOT_FOUND');
  if (rankRule && inTreeOrder(state).some(breaksRule)) codes.push('INVALID');
  return codes;
}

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
