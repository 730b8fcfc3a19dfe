import { isRecord } from '../../../catalog/shapes/values.js';
import { CATEGORY_TABLE } from '../tables/categories/category-columns.js';
import { foldHeader, wordsOf } from '../tables/columns/vocabulary.js';
import { PRODUCT_TABLE } from '../tables/products/product-columns.js';

/** An object of JSON or YAML, or an element of XML. */
export type Fields = Readonly<Record<string, unknown>>;

/** The field for the text of an XML element that has attributes too. */
export const TEXT = '#text';
/** Where a record has this, it is an XML element, and this is its line. */
export const LINE = Symbol('line');

const ROLES = {
  /** What only wraps a list, or a record. */
  wrapper:
    /^(?:data|items?|results?|rows?|records?|list|nodes?|edges|hits|docs|entries|elements|objects|values?|content|payload|body|response|root|tree|menu|catalog(?:ue)?|source|fields|attributes)$/,
  /** CommerceML's parts, which have a name and an id like a category's. */
  envelope: /^(?:классификатор|каталог|пакетпредложени.)$/,
  categories:
    /^(?!.*categor(?:y|ies)ids$).*(?:categor|kategor|категор|taxon)|collections?$|departments?$|^групп[аы]$/,
  products:
    /^(?:all)?(?:products?|produkte?|productos?|produits?|produtos?|prodotti|produkty|producten|urunler|urun|товары?|предложени[ея]|offers?|articles?|goods|shopitem)(?:list|data)?$/,
  variants: /^(?:product)?(?:variants?|variations?|varianten|variantes|variacoes|varianti|skus)$/,
  /** Variants, if each has a price. */
  choices:
    /^(?:sizes|size(?:option|price)s|options|colou?rs|weights|volumes|packs|tamanhos|tallas)$/,
  children:
    /^(?:child|sub(?!title|head|scri|ject)|unter|kids$|hijos$|filhos$|nodes?$|items$|группы$|подкатегор)|(?:[ck]ategor(?:y|ies|ien|ias?|iler)(?:list)?|children|childs)$/,
  /** Lists of things with names that are no children. */
  others:
    /^(?:path|parent|ancest|breadcrumb|rootline|sibling|related|similar|image|media|photo|picture|icon|tag|keyword|attribute|propert|filter|facet|option|feature|spec|param|translation|locali[sz]ation|brand|manufacturer|link|review|meta|seo|custom|channel|store|author|synonym|alias)|promo|banner/,
} as const;

export type Role = keyof typeof ROLES;

const ABOUT_SKUS =
  /^(?:count|num|number|total|prefix|suffix|pattern|format|has|is|show|list|featured)$/;
const MOST_KEYS_KEPT = 10_000;
const known = new Map<string, ReturnType<typeof judge>>();

/** As `supplier_sku`, but not a category's `sku_count`. */
function isSku(key: string): boolean {
  const words = wordsOf(key);
  return words.includes('sku') && !words.some((word) => ABOUT_SKUS.test(word));
}

function judge(key: string) {
  const folded = foldHeader(key.slice(0, 200));
  const roles = (Object.keys(ROLES) as Role[]).filter((role) => ROLES[role].test(folded));
  const asCategory = CATEGORY_TABLE.vocabulary.ofHeader(withoutLevel(key));
  const asProduct = PRODUCT_TABLE.vocabulary.ofHeader(key);
  const isName = asCategory?.field === 'name' || asCategory?.field === 'category';
  return {
    roles,
    nameRank: isName ? asCategory.rank + (asCategory.field === 'name' ? 0 : 50) : undefined,
    isKnown: !!(asCategory ?? asProduct) || roles.includes('children'),
    isId: asCategory?.field === 'id',
    isOfProduct:
      /price/i.test(asProduct?.field ?? '') || /^(?:priceinfo|pricing)$/.test(folded) || isSku(key),
  };
}

/** What a key says of its value. A feed repeats a few keys a million times. */
export function aboutKey(key: string) {
  if (known.size > MOST_KEYS_KEPT) known.clear();
  const judged = known.get(key) ?? judge(key);
  known.set(key, judged);
  return judged;
}

export const isKnownField = (key: string) => aboutKey(key).isKnown;
export const hasRole = (key: string, role: Role) => aboutKey(key).roles.includes(role);

/** `subcategory_name` is to a child what `category_name` is to its parent. */
export function withoutLevel(key: string): string {
  return key
    .replace(/^(?:(?:sub|child|alt)[-_ ]?)+(?=[ck]at)/i, '')
    .replace(/^Cat(?=egory[A-Z])/, 'cat');
}

/** The field that holds a record's name. */
export function nameKeyOf(record: Fields): string | undefined {
  let best: { key: string; rank: number } | undefined;
  for (const [key, value] of Object.entries(record)) {
    const rank = aboutKey(key).nameRank;
    // A name can be an object of translations, but a `category` that is one is a record itself.
    const isText = typeof value === 'string' || (!!value && !hasRole(key, 'categories'));
    if (rank !== undefined && isText && rank < (best?.rank ?? Infinity)) best = { key, rank };
  }
  return best?.key;
}

export function isProduct(record: Fields): boolean {
  return Object.keys(record).some((key) => aboutKey(key).isOfProduct && record[key] !== null);
}

/** The field that lists a product's variants. */
export function variantsKeyOf(record: Fields): string | undefined {
  const arePriced = (list: unknown) =>
    Array.isArray(list) &&
    list.length > 0 &&
    list.every((each) => isRecord(each) && isProduct(each));
  return Object.keys(record).find(
    (key) => hasRole(key, 'variants') || (hasRole(key, 'choices') && arePriced(record[key])),
  );
}

export function lineOf(record: Fields): number | undefined {
  return (record as { [LINE]?: number })[LINE];
}

/** Takes a record out of `{ node: … }`, `{ id, attributes: … }` and the like. */
export function unwrap(record: Fields): Fields {
  const keys = Object.keys(record);
  const key = keys.find((each) => {
    const inner = record[each];
    const isWrapper = hasRole(each, 'wrapper') || (keys.length === 1 && /^[a-z]/.test(each));
    return isWrapper && isRecord(inner) && nameKeyOf(inner) !== undefined;
  });
  if (key === undefined || nameKeyOf(record) !== undefined) return record;
  const { [key]: inner, ...outer } = record;
  return { ...outer, ...(inner as Fields) };
}
