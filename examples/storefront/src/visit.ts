import type { ShopsQuery } from './generated/operations.js';
import { wordsIn } from './words.js';

interface Place {
  readonly countryCode: string;
  readonly locale: string;
}

/** A country in one of its locales. */
export type Edition = ShopsQuery['shops'][number] & Place;

/** Such as `en-DE`. The locale alone would be `en-GB` in both Britain and Germany. */
export function languageTag({ locale, countryCode }: Place): string {
  return `${locale.replace(/_([A-Z]{2}|\d{3})$/, '').replace('_', '-')}-${countryCode}`;
}

/** Rootline's paths are not percent-encoded, and do not name their country or language. */
export function hrefIn(place: Place, path = ''): string {
  return `/${languageTag(place).toLowerCase()}${path.split('/').map(encodeURIComponent).join('/')}`;
}

/** One request for a page, with what every view needs to show it. */
export function openVisit(url: URL, edition: Edition, editions: Edition[], preview?: string) {
  const { shopId, locale, currencyCode, currencyDigits } = edition;
  const money = new Intl.NumberFormat(languageTag(edition), {
    ...(currencyCode && { style: 'currency', currency: currencyCode }),
    minimumFractionDigits: currencyDigits,
    maximumFractionDigits: currencyDigits,
  });
  return {
    url,
    edition,
    editions,
    reader: { shopId, locale, preview },
    say: wordsIn(locale),
    href: (path = '') => hrefIn(edition, path),
    money: (minorUnits: number) => money.format(minorUnits / 10 ** currencyDigits),
    /** This page's address with one parameter set or removed. Any other change leads to page 1. */
    withParameter(name: string, values: readonly string[]) {
      const query = new URLSearchParams(url.search);
      query.delete('page');
      query.delete(name);
      for (const value of values) query.append(name, value);
      return query.size > 0 ? `${url.pathname}?${query.toString()}` : url.pathname;
    },
  };
}

export type Visit = ReturnType<typeof openVisit>;
