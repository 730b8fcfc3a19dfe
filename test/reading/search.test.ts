import fc from 'fast-check';
import { editionsOf } from '../../src/catalog/edition.js';
import { looseMatcher, mistakeMatcher } from '../../src/catalog/text/loose-match.js';
import { nameMatcher, toSearchName } from '../../src/catalog/text/name-match.js';
import { searchTree } from '../../src/snapshot/search/search.js';
import { catalogOf, gatewayOn } from '../support/gateway.js';
import { storeFile } from '../support/admin.js';
import { storeAt } from '../support/store.js';

let gateway;
beforeAll(async () => {
  const others = [
    'Mäntel',
    'Crème brûlée',
    'Straße',
    'Levi´s',
    'Unter\u00adwäsche',
    '中国茶具',
    'Τσάντες',
    'T-Shirts',
  ];
  gateway = await gatewayOn(
    catalogOf([
      { id: 1, name: 'Bootcut' },
      { id: 2, parentId: 1, name: 'Booties' },
      { id: 3, parentId: 2, name: 'Boot' },
      { id: 4, name: 'Rain boots' },
      { id: 5, name: 'Boots on sale', isExcludedFromSearch: true },
      { id: 6, parentId: 5, name: 'Boots for less' },
      ...others.map((name, index) => ({ id: 10 + index, name })),
      ...Array.from({ length: 12 }, (_, index) => ({ id: 30 + index, name: `Size ${index}` })),
    ]),
  );
});
const QUERY = 'query ($term: String!, $first: Int) { search(term: $term, first: $first) { name } }';
const found = async (term, first?) =>
  (await gateway.data(QUERY, { variables: { term, first } })).search.map(({ name }) => name);

test.each([
  ['maentel', 'Mäntel'],
  ['mantel', 'Mäntel'],
  ['MA\u0308NT', 'Mäntel'],
  ['brul creme', 'Crème brûlée'],
  ['strasse', 'Straße'],
  ['levis', 'Levi´s'],
  ["levi's", 'Levi´s'],
  ['unterwaesche', 'Unter\u00adwäsche'],
  ['茶', '中国茶具'],
  ['ΤΣΑΝΤΕΣ', 'Τσάντες'],
  ['shirt', 'T-Shirts'],
])('%j finds %j', async (term, name) => {
  expect(await found(term)).toEqual([name]);
});

test.each(['antel', 'rain coat', 'sale', '', ' .* '])('%j finds nothing', async (term) => {
  expect(await found(term)).toEqual([]);
});

test('exact comes before prefix, then shallow before deep, then tree order', async () => {
  expect(await found('boot')).toEqual([
    'Boot',
    'Bootcut',
    'Rain boots',
    'Booties',
    'Boots for less',
  ]);
});

test('first is 10 unless given, and never negative', async () => {
  expect(await found('size')).toHaveLength(10);
  expect(await found('size', 2)).toEqual(['Size 0', 'Size 1']);
  expect(await found('size', 0)).toEqual([]);
  const { errors } = await gateway.query(QUERY, { variables: { term: 'size', first: -1 } });
  expect(errors[0].extensions.code).toBe('BAD_USER_INPUT');
});

/** Searches a shop of one locale. A name with " > " stands under the name before that. */
async function shopOf(locale, paths, options?) {
  const categories = paths.map((path, index) => ({
    id: index + 1,
    parentId: paths.indexOf(path.split(' > ').slice(0, -1).join(' > ')) + 1 || undefined,
    name: path.split(' > ').at(-1),
  }));
  const countries = [{ id: 1, countryCode: 'GB', defaultLanguageCode: locale }];
  const shop = await gatewayOn(catalogOf(categories, { countries }), options);
  const query =
    'query ($term: String!, $loose: Boolean) { search(term: $term, loose: $loose) { id } }';
  const find = async (term, loose = false) =>
    (await shop.data(query, { variables: { term, loose } })).search.map(({ id }) => paths[id - 1]);
  return { ...shop, find };
}

test.each([
  ['da', 'Børn: boern, born, börn', 'Blåbær: blaabaer, blabar, blåbär', 'Aarhus: århus'],
  ['en', 'Bags & Belts: bags and belts', '1️⃣ Deals: 1 deals', 'Rain\u200bcoats: raincoat, coats'],
  ['en', 'Col·lecció: colleccio', 'Oʻyinchoqlar: oyinchoq', 'Ґудзики: гудзики', 'Ёлки: елки'],
  ['sr', 'Патике: patike', 'Đaci: djaci, daci, ђаци', 'Čarape: чарапе'],
  ['ar', 'أحذية: احذيه, احـــذية', 'حلوى: حلوي', 'مقاس ٤٢: 42, ۴۲'],
  ['fa', 'کیف\u200cها: كيفها, كيف ها, کیف ها'],
  ['he', "ג׳ינס: ג'ינס, גינס", 'שעונים: שעון', 'תנ״ך: תנ"ך, תנך'],
  ['hi', 'कम्बल: कंबल', 'क़मीज़: कमीज', 'साड़ियाँ: साडियां', 'टॉप: टाप', 'അവൻ: അവന്\u200d'],
  ['th', 'น้ำหอม: น\u0e4d\u0e49าหอม', 'แว่นตา: เเว่น'],
  ['ja', 'スニーカー: すにーかー, ｽﾆｰｶｰ', 'コンピュータ用品: コンピューター', 'ウェア: ウエア'],
  ['ja', 'ヴァイオリン: バイオリン', 'レディース・バッグ: レディースバッグ'],
  ['zh_TW', '電腦週邊: 电脑, 周边', '运动鞋: 運動'],
])('spellings are one in %s: %s', async (locale, ...entries) => {
  const terms = new Map(entries.map((entry) => entry.split(': ')));
  const { find } = await shopOf(locale, [...terms.keys()]);
  for (const [name, list] of terms) {
    for (const term of list.split(', ')) expect([term, await find(term)]).toEqual([term, [name]]);
  }
});

test.each([
  ['ru', 'Сумки', 'sumki'],
  ['da', 'Trampoliner', 'træ'],
  ['ja', 'ビル', 'ビール'],
  ['ja', 'バッグ', 'ハック'],
  ['hi', 'दिन', 'दीन'],
  ['th', 'ข้าว', 'ข่าว'],
])('in %s, %s is not %s', async (locale, name, term) => {
  expect(await (await shopOf(locale, [name])).find(term)).toEqual([]);
});

test('the very name leads, and another spelling comes last', async () => {
  const { find } = await shopOf('da', ['Bar', 'Børn', 'Boerne', 'Bar > Bär', 'C', 'Bar > C++']);
  expect(await find('BÄR')).toEqual(['Bar > Bär', 'Bar']);
  expect(await find(' c++')).toEqual(['Bar > C++', 'C']);
  expect(await find('boern')).toEqual(['Boerne', 'Børn']);
});

describe('a loose search', () => {
  const PATHS = [
    ...['Sweatshirts', 'Gartenmöbel', 'Büromöbelpflege', 'Wifi', 'Bag Straps', '여성신발'],
    ...['Women', 'Women > Summer Dresses', 'Women > Dresses', 'Women > Shirts', 'Women > Sneakers'],
    ...[
      'Men',
      'Men > T-Shirts',
      'Men > Shirts',
      'Men > Flip Flops',
      'Men > Möbel',
      'Size 1042',
      'Handbags',
      '3-in-1',
    ],
  ];
  let shop;
  beforeAll(async () => (shop = await shopOf('en', PATHS)));

  test.each([
    ['Möbel', ['Men > Möbel', 'Gartenmöbel', 'Büromöbelpflege']],
    ['신발', ['여성신발']],
    ['tshirt', ['Men > T-Shirts', 'Sweatshirts']],
    ['wi-fi', ['Wifi']],
    ['flipflops', ['Men > Flip Flops']],
    ['bags', ['Handbags']],
    ['3in1', ['3-in-1']],
    ['women dresses', ['Women > Dresses', 'Women > Summer Dresses']],
    ['shirts men', ['Men > Shirts', 'Men > T-Shirts']],
    ...['snaeker', 'sneker', 'sneaaker', 'zneakers'].map((term) => [term, ['Women > Sneakers']]),
    ['wmoen sneakers', ['Women > Sneakers']],
    // No mistake is looked for beside a match, and none in short words or numbers.
    ['women', ['Women']],
    ...['snaekre', 'wmoen snaeker', 'mwn', '1043', 'ps'].map((term) => [term, []]),
  ])('for %j finds %j', async (term, paths) => {
    expect(await shop.find(term, true)).toEqual(paths);
  });

  test.each(['tshirt', 'women dresses', 'snaeker'])('must be asked for: %j', async (term) => {
    expect(await shop.find(term)).toEqual([]);
  });

  test('is charged for the names that it compares', async () => {
    const names = Array.from({ length: 2000 }, (_, index) => `Handbag ${index}`);
    const { query } = await shopOf('en', names, { limits: { steps: 12_000, stepsPerCategory: 1 } });
    const ask = (term) => query(`{ search(term: "${term}", loose: true) { id } }`);
    expect((await ask('bag')).data.search).toHaveLength(10);
    expect((await ask('bag abcd efgh ijkl')).errors[0].extensions.limit).toBe('steps');
  });
});

test('after any edits, the index finds what a pass over the whole tree finds', async () => {
  const word = fc.string({ unit: fc.constantFrom(...'abäø茶'), minLength: 1, maxLength: 5 });
  const text = fc
    .tuple(fc.array(word, { minLength: 1, maxLength: 3 }), fc.constantFrom(' ', '-'))
    .map(([words, between]) => words.join(between));
  const names = fc.sample(text, { seed: 1, numRuns: 200 });
  const terms = fc.sample(text, { seed: 2, numRuns: 60 });
  const categories = names.slice(0, 120).map((name, index) => ({
    ...{ id: index + 1, parentId: Math.floor(index / 5) || undefined, name },
    ...{ isVisible: index % 11 > 0, isActive: index % 17 < 16 },
  }));
  const shop = await storeAt(storeFile(), { seed: catalogOf(categories) });

  const searchNames = new Map(names.map((name) => [name, toSearchName(name, 'en')]));
  const spelled = (node) => searchNames.get(node.name);
  function scan(tree, term) {
    const above = (node) => () =>
      node.rootline
        .slice(0, -1)
        .map((each) => spelled(each).all)
        .join('');
    const ranked = (rank) =>
      tree.all
        .filter((node) => !node.isHidden)
        .map((node) => ({ node, rank: rank(spelled(node), above(node)) }))
        .filter(({ rank }) => rank !== undefined)
        .sort((a, b) => a.rank - b.rank || a.node.depth - b.node.depth)
        .map(({ node }) => node.id);
    const ids = [...ranked(nameMatcher(term, 'en')), ...ranked(looseMatcher(term, 'en').rank)];
    return ids.length > 0 ? [...new Set(ids)] : ranked(mistakeMatcher(term, 'en').rank);
  }

  let matches = 0;
  for (let round = 0; round < 4; round++) {
    const { snapshot } = shop.store;
    const tree = snapshot.tree(editionsOf(snapshot.catalog.shops[0])[0]);
    const view = { tree, budget: { spendScans: () => true, spendSteps: () => true } };
    for (const term of terms) {
      const ids = searchTree(view, term, { first: 7, isLoose: true }).map(({ id }) => id);
      expect([term, ids]).toEqual([term, scan(tree, term).slice(0, 7)]);
      matches += ids.length;
    }
    const fresh = names.slice(120 + round * 20, 140 + round * 20);
    await shop.write('changesApply', [
      ...fresh.slice(5).map((name, index) => ({
        categoryUpdate: { id: 1 + round + index * 6, name: { en_GB: name } },
      })),
      ...fresh.slice(0, 5).map((name) => ({
        categoryCreate: { shopKey: 'ms', parentId: 2, name: { en_GB: name } },
      })),
      { categoryDelete: { id: 120 - round } },
    ]);
  }
  expect(matches).toBeGreaterThan(500);
});
