import type { ListingFragment } from '../api/generated/operations.js';
import { useEdition } from '../shell/edition.js';

export function Price({ prices }: { prices: ListingFragment['products'][number]['prices'] }) {
  const { country } = useEdition();
  const { countryCode, currencyCode: currency } = country;
  const offer =
    prices.find((each) => each.countryCode === countryCode) ??
    prices.find((each) => !each.countryCode);
  // Without a currency there is no telling how many of the digits are decimals.
  if (!offer || !currency) return null;

  const money = new Intl.NumberFormat('en', { style: 'currency', currency });
  const format = (minor: number) =>
    money.format(minor / 10 ** (money.resolvedOptions().maximumFractionDigits ?? 2));
  const { price, oldPrice } = offer;
  return (
    <span className="price small">
      {oldPrice != null && oldPrice > price && <s className="muted">{format(oldPrice)}</s>}{' '}
      {format(price)}
    </span>
  );
}
