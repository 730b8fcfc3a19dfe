import type { ChangeInput } from '../api/generated/operations.js';
import { toSetInput, unreadableIds } from '../sets/edited-set.js';
import type { Refusal } from '../write/outcome.js';
import { parseCustomData } from './custom-data.js';
import type { Fault } from './unsaved.js';
import { type Fields, TEXTS, TIMES } from './fields.js';

/** Edits that cannot be turned into changes. The server checks everything else. */
export function faultsOf(edits: Fields): Fault[] {
  const inData = Object.entries(edits).flatMap(([place, text]) =>
    place.startsWith('customData') && typeof text === 'string'
      ? { place, message: parseCustomData(text).error }
      : [],
  );
  const inSets = (edits.productSets ?? []).map((set, index) => ({
    place: `productSets/${index}/ids`,
    message: unreadableIds(set.ids),
  }));
  return [...inData, ...inSets].flatMap(({ place, message }) =>
    message ? { place, message } : [],
  );
}

/** Unsaved edits as one list of changes, and so as one version. They must have no `faultsOf`. */
export function toChanges(
  { id, countries }: { id: number; countries: readonly { countryCode: string }[] },
  edits: Fields,
): ChangeInput[] {
  const shared = {
    ...Object.fromEntries(TEXTS.map((text) => [text, textPatch(edits, `${text}/`)])),
    image: edits.image && imageOf(edits.image),
    ...timesOf(edits, ''),
    customData: dataOf(edits.customData),
    supportedFilterGroups: edits.supportedFilterGroups,
    pinnedProductIds: edits.pinnedProductIds,
    productSets: edits.productSets?.map(toSetInput),
  };
  return [
    ...(hasAny(shared) ? [{ categoryUpdate: { id, ...shared } }] : []),
    ...countries.flatMap(({ countryCode }) => changesInCountry(id, countryCode, edits)),
  ];
}

function changesInCountry(id: number, countryCode: string, edits: Fields): ChangeInput[] {
  const isActive = edits[`isActive/${countryCode}`];
  const nameField = `countryName/${countryCode}` as const;
  const own = {
    isActive,
    withDescendants: isActive ? edits[`withDescendants/${countryCode}`] : undefined,
    isVisible: edits[`isVisible/${countryCode}`],
    isExcludedFromSearch: edits[`isExcludedFromSearch/${countryCode}`],
    name: nameField in edits ? textOrNull(edits[nameField]) : undefined,
    ...timesOf(edits, `/${countryCode}`),
    customData: dataOf(edits[`customData/${countryCode}`]),
  };
  return [
    ...(hasAny(own) ? [{ categoryCountryUpdate: { id, countryCode, ...own } }] : []),
    ...textsUnder(edits, `property/${countryCode}/`).map(([key, value]) =>
      value === undefined
        ? { categoryPropertyDelete: { id, countryCode, key } }
        : { categoryPropertySet: { id, countryCode, key, value } },
    ),
  ];
}

/** Finds the form field that a refusal from the server is about. */
export function toFault({ change, path: [first, second], message }: Refusal): Fault {
  const country = change?.categoryCountryUpdate;
  if (first === 'customData' && !second && country?.customData) {
    return { place: `customData/${country.countryCode}`, message };
  }
  if (first === 'name' && !second && country?.name) {
    return { place: `countryName/${country.countryCode}`, message };
  }
  if (first === 'liveUntil')
    return { place: first, message: 'The end must be later than the start.' };
  if (first === 'key' || first === 'value') return { place: 'properties', message };
  const hasParts = second && [...TEXTS, 'productSets'].includes(first ?? '');
  return { place: hasParts ? `${first}/${second}` : first, message };
}

function textsUnder(edits: Fields, prefix: string) {
  return Object.entries(edits).flatMap(([field, text]) =>
    field.startsWith(prefix)
      ? [[field.slice(prefix.length), text as string | undefined] as const]
      : [],
  );
}

function textPatch(edits: Fields, prefix: string) {
  const texts = textsUnder(edits, prefix).map(
    ([locale, text]) => [locale, textOrNull(text)] as const,
  );
  return texts.length > 0 ? Object.fromEntries(texts) : undefined;
}

function timesOf(edits: Fields, suffix: '' | `/${string}`) {
  const edited = TIMES.filter((time) => `${time}${suffix}` in edits);
  return Object.fromEntries(edited.map((time) => [time, edits[`${time}${suffix}`] ?? null]));
}

function imageOf({ url, alt }: NonNullable<Fields['image']>) {
  const texts = Object.entries(alt).map(([locale, text]) => [locale, textOrNull(text)] as const);
  const patch = texts.length > 0 ? Object.fromEntries(texts) : undefined;
  return url.trim() ? { url: url.trim(), alt: patch } : null;
}

const textOrNull = (text = '') => text.trim() || null;
const dataOf = (text: string | undefined) =>
  text === undefined ? undefined : parseCustomData(text).value;
const hasAny = (input: object) => Object.values(input).some((value) => value !== undefined);
