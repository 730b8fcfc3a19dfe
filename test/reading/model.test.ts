import fc from 'fast-check';
import { catalogOf, gatewayOn } from '../support/gateway.js';

const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const mostlyTrue = maybe(fc.nat(4).map((number) => number > 0));
const settings = {
  isActive: mostlyTrue,
  isVisible: mostlyTrue,
  properties: maybe(fc.constantFrom('', 'x', 'y').map((value) => [{ key: 'banner', value }])),
};
const forests = fc
  .array(fc.record({ up: fc.nat(3), rank: fc.nat(9), de: fc.record(settings), ...settings }), {
    minLength: 1,
    maxLength: 16,
    size: 'max',
  })
  .map((seeds) =>
    seeds
      .map((seed, index) => ({ ...seed, id: index + 1 }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ id, up, de, isActive, isVisible, properties }) => ({
        ...{ id, parentId: Math.max(id - 1 - up, 0), name: `N${id}` },
        ...{ isActive, isVisible, properties, countries: [{ countryCode: 'DE', ...de }] },
      })),
  );
const windows = fc.record({
  depth: maybe(fc.integer({ min: 1, max: 4 })),
  absoluteDepth: maybe(fc.integer({ min: 1, max: 4 })),
  parents: maybe(fc.constantFrom('ALL', 'DIRECT', 'NONE')),
  includeHidden: maybe(fc.boolean()),
});

const WINDOW = 'depth: $depth, absoluteDepth: $absoluteDepth, parents: $parents';
const QUERY = `query (
  $id: Int!, $ids: [Int!]!, $path: [String!]!
  $depth: Int, $absoluteDepth: Int, $parents: Parents, $includeHidden: Boolean
) {
  roots(${WINDOW}, includeHidden: $includeHidden) { ...Around }
  byId(id: $id, ${WINDOW}, includeHidden: $includeHidden) { ...Around }
  byPath(path: $path, ${WINDOW}, includeHidden: $includeHidden) { ...Around }
  byIds(ids: $ids, ${WINDOW}) { ...Around }
}
fragment Around on Category { ...Own parent { ...Own } children { ...Own } }
fragment Own on Category {
  id parentId path depth isHidden rootlineIds childrenIds property(name: "banner")
  parent { id } children { id } ancestors { id } descendants { id }
}`;

/** The rules, straight from the file's entries, with no index and no cache. */
function modelOf(entries, shopId) {
  const entry = (id) => entries.find((each) => each.id === id);
  const setting = (id, name) =>
    (shopId === 2 ? entry(id).countries[0][name] : undefined) ?? entry(id)[name];
  const line = (id) => (id ? [...line(entry(id).parentId), id] : []);
  const path = (id) =>
    line(id)
      .map((each) => `/n${each}`)
      .join('');
  const isActive = (id) => line(id).every((each) => setting(each, 'isActive') !== false);
  const isHidden = (id) => setting(id, 'isVisible') === false;
  const banner = (id) =>
    id ? (setting(id, 'properties')?.[0].value ?? banner(entry(id).parentId)) : null;
  const shows = (id, { includeHidden }) => isActive(id) && (includeHidden || !isHidden(id));
  const listed = (parentId, window) =>
    entries.flatMap((each) =>
      each.parentId === parentId && shows(each.id, window) ? each.id : [],
    );

  function answer(asked, window) {
    if (!shows(asked, window)) return null;
    const level = line(asked).length;
    const deepest = level + Math.min(window.depth ?? 99, window.absoluteDepth ?? 99) - 1;
    const highest = { ALL: 1, DIRECT: level - 1, NONE: level }[window.parents ?? 'ALL'];
    const children = (id) => (line(id).length < deepest ? listed(id, window) : []);
    const descendants = (id) => children(id).flatMap((child) => [child, ...descendants(child)]);
    const ancestors = (id) => line(entry(id).parentId).filter((up) => line(up).length >= highest);
    const bare = (id) => ({ id });
    const show = (id, relative = bare) => ({
      id,
      parentId: entry(id).parentId,
      path: path(id),
      depth: line(id).length,
      isHidden: isHidden(id),
      rootlineIds: line(id),
      childrenIds: listed(id, window),
      property: banner(id),
      parent: ancestors(id).length > 0 ? relative(entry(id).parentId) : null,
      children: children(id).map((child) => relative(child)),
      ancestors: ancestors(id).map(bare),
      descendants: descendants(id).map(bare),
    });
    return show(asked, show);
  }
  return { path, listed, answer };
}

test('random trees, flags and windows agree with a plain recursive model', async () => {
  const requests = fc.array(fc.tuple(fc.constantFrom(1, 2), fc.nat(), windows), {
    minLength: 3,
    maxLength: 3,
  });
  const property = fc.asyncProperty(forests, requests, async (entries, asked) => {
    const propertyKeys = [{ key: 'banner', isInheritable: true }];
    const gateway = await gatewayOn(catalogOf(entries, { propertyKeys }));
    const ids = entries.map(({ id }) => id);
    for (const [shopId, pick, window] of asked) {
      const { path, listed, answer } = modelOf(entries, shopId);
      const id = ids[pick % ids.length];
      const variables = { ...window, id, ids, path: path(id) };
      expect(await gateway.data(QUERY, { shopId, variables })).toEqual({
        roots: listed(0, window).map((root) => answer(root, window)),
        byId: answer(id, window),
        byPath: answer(id, window),
        byIds: ids.map((each) => answer(each, { ...window, includeHidden: false })),
      });
    }
    await gateway.close();
  });
  await fc.assert(property, { seed: 2, numRuns: 40 });
});
