import fc from 'fast-check';
import { deriveSlug, isValidSlug, pathSegments } from './slug.js';

// A change to a row of this table moves shops' URLs.
test.each([
  ['en_GB', 'Shirts', 'shirts'],
  ['en_GB', '  New   In! ', 'new-in'],
  ['en_GB', 'Salt, pepper and oil', 'salt-pepper-and-oil'],
  ['en_GB', 'R&B', 'r-and-b'],
  ['en_GB', "Men's ‘Best’ Levi´s", 'mens-best-levis'],
  ['en_GB', 'Tops/Tees', 'tops-tees'],
  ['en_GB', 'Size 3/ 4', 'size-3-4'],
  ['en_GB', 'snake_case 50% off', 'snake-case-50-off'],
  ['en_GB', 'Mäntel', 'mantel'],
  ['en_GB', 'Gifts ❤️ for you', 'gifts-for-you'],
  ['en_GB', 'Ｗｉｄｅ ﬁt', 'wide-fit'],
  ['en_GB', '!!!', ''],
  ['en_GB', '1️⃣ Deals', '1-deals'],
  ['en_GB', 'Top 1️⃣0️⃣ #️⃣', 'top-10'],
  ['en_GB', 'ℹ️ Help', 'help'],
  ['en_GB', 'Hot🔥Deals', 'hot-deals'],
  ['en_GB', '\u3164', ''],
  ['de_DE', 'Unter\u00adwa\u200d\u0308sche', 'unterwaesche'],
  ['fa_IR', 'کفش\u200cها', 'کفشها'],
  ['ja_JP', '葛\u{e0100}飾', '葛飾'],
  ['de_DE', 'ÄÖÜ äöü', 'aeoeue-aeoeue'],
  ['de_CH', 'Ma\u0308ntel', 'maentel'],
  ['de', 'Große GRÖẞEN', 'grosse-groessen'],
  ['de_DE', '3/4 Hosen', '34-hosen'],
  ['de_DE', 'Laptop- & Aktentaschen', 'laptop-und-aktentaschen'],
  ['fr_FR', 'Cœur d’été', 'coeur-dete'],
  ['pl_PL', 'Łóżka', 'lozka'],
  ['da_DK', 'Tøj på træ', 'toj-pa-trae'],
  ['is_IS', 'Það', 'thad'],
  ['sv_SE', 'Väskor', 'vaskor'],
  ['tr_TR', 'İç Giyim Takımı', 'ic-giyim-takimi'],
  ['vi_VN', 'Đồng hồ', 'dong-ho'],
  ['ru_RU', 'Майки Ёлки', 'майки-ёлки'],
  ['el_GR', 'Τσάντες', 'τσάντες'],
  ['ar_AE', 'أحذية', 'أحذية'],
  ['hi_IN', 'जूते', 'जूते'],
  ['ja_JP', 'バッグ & 財布', 'バッグ-財布'],
  ['ko_KR', '신발'.normalize('NFD'), '신발'],
])('in %s, %j has the slug %j', (locale, name, slug) => {
  expect(deriveSlug(name, locale)).toBe(slug);
});

test.each(
  Object.entries({
    ...{ and: 'en', und: 'de', et: 'fr', e: 'it pt', y: 'es', en: 'nl', i: 'ca pl hr', a: 'cs sk' },
    ...{ in: 'sl', es: 'hu', si: 'ro', ve: 'tr', och: 'sv', og: 'da nb nn no', ja: 'fi et' },
    ...{ un: 'lv', ir: 'lt', και: 'el', и: 'ru bg', і: 'uk' },
  }),
)('& becomes %j in %s', (word, languages) => {
  for (const language of languages.split(' ')) {
    expect(deriveSlug('x&z', language)).toBe(`x-${word}-z`);
  }
});

test('any name gives one path segment, which survives percent-encoding and NFD', () => {
  const names = fc.string({
    unit: fc.oneof(fc.constantFrom(...' &/ä'), fc.string({ unit: 'grapheme', maxLength: 1 })),
  });
  const property = fc.property(names, (name) => {
    const slug = deriveSlug(name, 'de_DE');
    fc.pre(slug !== '');
    expect(isValidSlug(slug)).toBe(true);
    expect(pathSegments(slug)).toHaveLength(1);
    expect(pathSegments(encodeURIComponent(slug.normalize('NFD')))).toEqual(pathSegments(slug));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('no invisible character enters or splits a slug, and no emoji enters one', () => {
  const characters = Array.from({ length: 0xe1000 }, (_, code) => String.fromCodePoint(code));
  const slugsAround = (pattern, before, after) => {
    const names = characters.filter((each) => pattern.test(each)).map((it) => before + it + after);
    return [...new Set(names.map((name) => deriveSlug(name, 'en')))];
  };
  expect(slugsAround(/\p{DI}|\p{Cf}/u, 'я', '1')).toEqual(['я1']);
  expect(slugsAround(/(?![\d#*])[\p{Emoji}\p{EComp}]/u, 'я1', '\ufe0f')).toEqual(['я1']);
});

test.each(['', '.', '..', 'a b', 'a/b', 'a\\b', 'a?', 'a#', '5%', 'a\0'])(
  '%j cannot be given as a slug',
  (slug) => expect(isValidSlug(slug)).toBe(false),
);
