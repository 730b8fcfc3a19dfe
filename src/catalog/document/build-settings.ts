import { mergeAttribute } from '../attributes.js';
import { deepFreeze, present } from '../collections/freeze.js';
import { MAX_ID, type Settings } from '../model.js';
import type { FieldPath, Problem } from '../problem.js';
import { SALE_KEY } from '../properties.js';
import { toShop, toShopCountry } from '../settings.js';
import { toCustomDataConfig } from '../shapes/parts.js';
import type { CatalogDocument } from './document.js';

/** Hands out the ids of one kind in a file: those given once each, and free ones for the rest. */
export class IdPool {
  readonly #seen = new Set<number>();
  next: number;

  constructor(
    private readonly kind: string,
    given: readonly (number | null | undefined)[],
    next: number | null | undefined,
    private readonly problems: Problem[],
  ) {
    this.next = given.reduce<number>((free, id) => Math.max(free, (id ?? 0) + 1), next ?? 1);
  }

  take(given: number | null | undefined, path: FieldPath): number {
    const id = given ?? this.next++;
    if (id > MAX_ID) {
      this.problems.push({
        code: 'LIMIT_EXCEEDED',
        path,
        message: `No ${this.kind} id is left to give.`,
      });
    } else if (this.#seen.has(id)) {
      const message = `The ${this.kind} id ${id} is used more than once.`;
      this.problems.push({ code: 'ALREADY_EXISTS', path, message });
    }
    this.#seen.add(id);
    return id;
  }
}

export function buildSettings(document: CatalogDocument, problems: Problem[]) {
  const { nextIds } = document;
  const keys = document.propertyKeys ?? [];
  const pool = (kind: string, entries: readonly { id?: number | null }[], next?: number | null) =>
    new IdPool(
      kind,
      entries.map(({ id }) => id),
      next,
      problems,
    );
  const shopIds = pool('shop', document.shops, nextIds?.shop);
  const countries = document.shops.flatMap((shop) => shop.countries);
  const countryIds = pool('shop country', countries, nextIds?.shopCountry);
  const keyIds = pool('property key', keys, nextIds?.propertyKey);
  const config = document.customDataConfigs?.shopCategory;

  const shops = document.shops.map((shop, shopIndex) =>
    toShop(
      shop,
      shopIds.take(shop.id, ['shops', shopIndex, 'id']),
      shop.countries.map((country, index) =>
        toShopCountry(
          country,
          countryIds.take(country.id, ['shops', shopIndex, 'countries', index, 'id']),
        ),
      ),
    ),
  );
  const settings: Settings = deepFreeze({
    shops,
    attributes: (document.attributes ?? []).map((each) => mergeAttribute(undefined, each, shops)),
    propertyKeys: keys.map(({ id, key, isInheritable }, index) => ({
      id: keyIds.take(id, ['propertyKeys', index, 'id']),
      key,
      isInheritable: isInheritable ?? key === SALE_KEY,
    })),
    customDataConfigs: present({ shopCategory: config && toCustomDataConfig(config) }),
  });
  const counters = { shop: shopIds.next, shopCountry: countryIds.next, propertyKey: keyIds.next };
  return { settings, counters };
}
