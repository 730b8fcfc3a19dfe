import { useInfiniteQuery } from '@tanstack/react-query';
import { use } from 'react';
import type { SetConditionsFragment } from '../api/generated/operations.js';
import { IS_LIVE } from '../api/reads.js';
import { formatMoney } from '../listing/money.js';
import { describeSet, newCondition } from '../sets/edited-set.js';
import { toCategory } from '../shell/address.js';
import { type Shop, type ShopCountry, useEdition } from '../shell/edition.js';
import { Link } from '../shell/link.js';
import { type Outline, OutlineContext, ROOT } from '../tree/outline.js';
import { Pending } from '../ui/pending.js';
import { useTimeText } from '../ui/time.js';
import { countryName, formatNumber, isolated } from '../ui/wording.js';
import { fieldName } from './field-names.js';
import type { Difference, DifferenceSource } from './read-differences.js';

const PAGE_SIZE = 100;

export function PagedDifferences({ source }: { source: DifferenceSource }) {
  const query = useInfiniteQuery({
    queryKey: ['differences', source.key],
    meta: IS_LIVE,
    initialPageParam: null as string | null,
    queryFn: ({ pageParam }) => source.read({ first: PAGE_SIZE, after: pageParam }),
    getNextPageParam: ({ differences }) =>
      differences?.pageInfo.hasNextPage ? differences.pageInfo.endCursor : null,
  });
  if (!query.data) return <Pending query={query} what="the changes" />;
  const all = query.data.pages.flatMap(({ differences }) => differences?.nodes ?? []);
  const rest = (query.data.pages[0]?.differences?.totalCount ?? 0) - all.length;
  if (all.length === 0) return <p className="muted">There is no change to show.</p>;
  return (
    <>
      <Differences all={all} />
      {rest > 0 && (
        <button className="link" onClick={() => void query.fetchNextPage()}>
          and {formatNumber(rest)} more
        </button>
      )}
    </>
  );
}

/** Category by category, each field before and after. */
export function Differences({ all }: { all: readonly Difference[] }) {
  const outline = use(OutlineContext);
  return (
    <ul className="differences">
      {[...Map.groupBy(all, ({ categoryId }) => categoryId)].map(([id, own]) => {
        const trail = id && outline?.trail(id);
        const whole = own.find(({ field }) => field.length === 0);
        return (
          <li key={id ?? ROOT}>
            <h4 className="row">
              {trail ? (
                <Link to={toCategory(id)}>{trail}</Link>
              ) : (
                <bdi>{own[0]?.categoryName ?? 'Settings'}</bdi>
              )}
              {whole &&
                (whole.after ? (
                  <span className="mark live">New</span>
                ) : (
                  <span className="mark caution">Deleted</span>
                ))}
            </h4>
            <dl>
              {own
                .filter((each) => each !== whole)
                .map(({ field, before, after }) => (
                  <div key={field.join('/')}>
                    <dt>{fieldName(field)}</dt>
                    <dd className="before">
                      <span className="unseen">Before: </span>
                      <Value field={field} value={before} />
                    </dd>
                    <dd className="after">
                      <span className="unseen">After: </span>
                      <Value field={field} value={after} />
                    </dd>
                  </div>
                ))}
            </dl>
          </li>
        );
      })}
    </ul>
  );
}

export function Value({ field, value }: { field: readonly string[]; value: unknown }) {
  const { shop, country } = useEdition();
  const context = { outline: use(OutlineContext), timeText: useTimeText() };
  const isInSet = field[0] === 'productSets' && field.length > 1 && value != null;
  const text = isInSet
    ? setInWords(field[2], value, shop, country)
    : inWords(field.at(-1), value, context);
  return text ? <span>{text}</span> : <i className="muted">None</i>;
}

const EMPTY_SET: SetConditionsFragment = {
  productSetId: 0,
  includeProductIds: [],
  excludeProductIds: [],
  isNew: false,
  attributes: [],
  prices: [],
};

/** A whole rule or list as it is stored, without its empty parts, or one `member` of it. */
function setInWords(
  member: string | undefined,
  value: unknown,
  shop: Shop,
  country: ShopCountry,
): string {
  const set = { ...EMPTY_SET, ...(member ? { [member]: value } : (value as object)) };
  const attributes = set.attributes.map((each) => ({ ...newCondition(), ...each }));
  const ids = [...set.includeProductIds, ...set.excludeProductIds];
  const ranges = set.prices.map(({ countryCode, min, max }) => {
    const where = countryCode ? ` in ${countryName(countryCode)}` : '';
    const payer = shop.countries.find((each) => each.countryCode === countryCode) ?? country;
    const amount = (minor: number) => formatMoney(minor, payer);
    return `price${min == null ? '' : ` from ${amount(min)}`}${max == null ? '' : ` up to ${amount(max)}`}${where}`;
  });
  return [
    set.referencedProductSetId && 'follows another category',
    describeSet({ ...set, attributes, prices: [] }, country) +
      (ids.length > 0 ? `: ${ids.join(', ')}` : ''),
    ...ranges,
  ]
    .filter(Boolean)
    .join('; ');
}

/** Ours, and of no meaning to a shop manager. */
const INTERNAL = ['id', 'productSetId', 'until', 'categoryTreeId'];

function inWords(
  name: string | undefined,
  value: unknown,
  context: { outline?: Outline; timeText: (instant: string) => string },
): string {
  const { outline, timeText } = context;
  if (typeof value === 'boolean') return value ? 'On' : 'Off';
  if (typeof value === 'string')
    return name === 'liveFrom' || name === 'liveUntil' ? timeText(value) : isolated(value);
  if (typeof value === 'number') {
    if (name !== 'parentId' && name !== 'leftSiblingId') return String(value);
    if (value === ROOT) return name === 'parentId' ? 'Top level' : 'Nothing: it is first';
    return outline?.find(value) ? outline.trail(value) : `Category ${value}`;
  }
  if (Array.isArray(value)) return value.map((each) => inWords(name, each, context)).join(', ');
  return Object.entries(value ?? {})
    .filter(([key]) => !INTERNAL.includes(key))
    .map(([key, each]) => [fieldName([key]), inWords(key, each, context)])
    .flatMap(([label, text]) => (text ? `${label}: ${text}` : []))
    .join('; ');
}
