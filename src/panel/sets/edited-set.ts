import type { ProductSetInput, SetConditionsFragment } from '../api/generated/operations.js';
import { formatMoney } from '../listing/money.js';
import type { ShopCountry } from '../shell/edition.js';
import { counted, quoted } from '../ui/wording.js';

const HIGHEST_ID = 2 ** 31 - 1;

export type Kind = 'criteria' | 'include' | 'exclude';
export const KIND_NAMES: Record<Kind, string> = {
  criteria: 'Rule',
  include: 'List',
  exclude: 'Exclusion',
};

export type PriceRule = SetConditionsFragment['prices'][number];
export type Condition = SetConditionsFragment['attributes'][number];

/** A product set while it is edited. */
export interface EditedSet {
  /** Tells sets apart before they have ids. */
  readonly key: string;
  readonly productSetId?: number;
  readonly referencedProductSetId?: number;
  /** Absent while the set has no conditions or ids. It then has the kind of the set it refers to. */
  readonly kind?: Kind;
  /** As typed or pasted. */
  readonly ids: string;
  readonly isNew: boolean;
  readonly attributes: readonly Condition[];
  readonly prices: readonly PriceRule[];
}

let added = 0;

export function newSet(start: Pick<EditedSet, 'kind' | 'referencedProductSetId'>): EditedSet {
  const attributes = start.kind === 'criteria' ? [newCondition()] : [];
  return { key: `new ${added++}`, ids: '', isNew: false, attributes, prices: [], ...start };
}

export function newCondition(): Condition {
  return { name: '', include: [], exclude: [] };
}

export function ownKind(set: SetConditionsFragment): Kind | undefined {
  if (set.includeProductIds.length > 0) return 'include';
  if (set.excludeProductIds.length > 0) return 'exclude';
  return set.isNew || set.attributes.length + set.prices.length > 0 ? 'criteria' : undefined;
}

export function toEditedSet(set: SetConditionsFragment): EditedSet {
  return {
    key: String(set.productSetId),
    productSetId: set.productSetId,
    referencedProductSetId: set.referencedProductSetId ?? undefined,
    kind: ownKind(set),
    ids: [...set.includeProductIds, ...set.excludeProductIds].join(', '),
    isNew: set.isNew,
    attributes: set.attributes,
    prices: set.prices,
  };
}

export function toSetInput(set: EditedSet): ProductSetInput {
  const { productSetId, referencedProductSetId, kind, isNew } = set;
  const ids = wordsOf(set.ids).map(Number);
  // A condition with no value yet is left out.
  const attributes = set.attributes.filter(
    ({ include, exclude }) => include.length + exclude.length > 0,
  );
  const own = {
    include: { includeProductIds: ids },
    exclude: { excludeProductIds: ids },
    criteria: { isNew, attributes, prices: [...set.prices] },
  };
  return { productSetId, referencedProductSetId, ...(kind && own[kind]) };
}

export function unreadableIds(text: string): string | undefined {
  const word = wordsOf(text).find((each) => !/^[1-9]\d*$/.test(each) || Number(each) > HIGHEST_ID);
  return word && `${quoted(word)} is not a product id. An id is a whole number, such as 1001.`;
}

export function wordsOf(text: string): string[] {
  return text.split(/[\s,;]+/).filter(Boolean);
}

export function priceRuleIn(prices: readonly PriceRule[], countryCode: string) {
  return (
    prices.find((each) => each.countryCode === countryCode) ??
    prices.find((each) => !each.countryCode)
  );
}

/** A set's own conditions in a line, as `color is red or blue; new`. */
export function describeSet(set: SetConditionsFragment, country: ShopCountry): string {
  const range = priceRuleIn(set.prices, country.countryCode);
  const { includeProductIds: included, excludeProductIds: excluded } = set;
  const parts = set.attributes.flatMap(({ name, include, exclude }) => [
    include.length > 0 && `${name} is ${include.join(' or ')}`,
    exclude.length > 0 && `${name} is not ${exclude.join(' or ')}`,
  ]);
  return [
    ...parts,
    range?.min != null && `from ${formatMoney(range.min, country)}`,
    range?.max != null && `up to ${formatMoney(range.max, country)}`,
    set.isNew && 'new products',
    included.length > 0 && counted(included.length, 'listed product'),
    excluded.length > 0 && counted(excluded.length, 'excluded product'),
  ]
    .filter(Boolean)
    .join('; ');
}
