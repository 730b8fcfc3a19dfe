import type { ShopCountry } from '../shell/edition.js';

/** An amount in minor units, as the country's shoppers pay it. */
export function formatMoney(minor: number, { currencyCode, currencyDigits }: ShopCountry): string {
  return (minor / 10 ** currencyDigits).toLocaleString('en', {
    ...(currencyCode && { style: 'currency', currency: currencyCode }),
    minimumFractionDigits: currencyDigits,
    maximumFractionDigits: currencyDigits,
  });
}
