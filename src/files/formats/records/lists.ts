import type { FieldPath } from '../../../catalog/problem.js';
import { isRecord } from '../../../catalog/shapes/values.js';
import { aboutKey, hasRole, isProduct, lineOf, nameKeyOf, unwrap, type Fields } from './keys.js';

export interface Found {
  readonly record: Fields;
  readonly path: FieldPath;
}

/** A list of records in a document, under the key `name`. */
export interface List {
  readonly name: string;
  readonly records: readonly Found[];
}

const DEEPEST_ENVELOPE = 10;
/** An object with more objects in it, and nothing else, is neither a record nor an envelope. */
const MOST_NESTED_FIELDS = 200;

const isContainer = (value: unknown) => typeof value === 'object';
const listKeysOf = (record: Fields) =>
  Object.keys(record).filter(
    (key) =>
      !!record[key] &&
      isContainer(record[key]) &&
      (hasRole(key, 'wrapper') || hasRole(key, 'categories') || hasRole(key, 'products')),
  );

/** The lists of records in a document, out of their envelopes. `wanted` is the key that the user names. */
export function findLists(value: unknown, wanted?: string, path: FieldPath = []): List[] {
  const name = path.findLast((step) => typeof step === 'string') ?? '';
  const here = () =>
    [{ name, records: recordsIn(value, path) }].filter(({ records }) => records.length > 0);
  if (path.length > DEEPEST_ENVELOPE) return [];
  if (name === wanted) return here();
  if (Array.isArray(value)) {
    // phpMyAdmin puts a table's rows after some records about the database.
    const index =
      value.length === 1 ? 0 : value.findIndex((each) => isRecord(each) && each.type === 'table');
    const inner: unknown = value[index];
    const isEnvelope =
      isRecord(inner) &&
      (inner.type === 'table' ||
        hasRole(name, 'envelope') ||
        !isListedNode(unwrap(inner)) ||
        !!wanted);
    const lists = isEnvelope ? listsUnder(inner, wanted, [...path, index]) : [];
    return lists.length > 0 ? lists : wanted ? [] : here();
  }
  if (!isRecord(value)) return [];
  // Among many short ids, one may well spell a word for a name.
  if (!wanted && Object.keys(value).length > MOST_NESTED_FIELDS && isMap(value)) return here();
  if (!wanted && isNode(value)) return [{ name, records: [{ record: value, path }] }];
  const lists = listsUnder(value, wanted, path);
  // One known word among a tree's names, such as "Menu", does not make the tree an envelope.
  const isTree =
    isMap(value) &&
    listKeysOf(value).length * 3 < Object.keys(value).length &&
    !listKeysOf(value).some((key) => /^[a-z]/.test(key));
  return !wanted && isTree ? here() : lists;
}

function listsUnder(record: Fields, wanted: string | undefined, path: FieldPath): List[] {
  const under = (keys: string[]) =>
    keys.flatMap((key) => findLists(record[key], wanted, [...path, key]));
  const known = wanted ? [] : under(listKeysOf(record));
  if (known.length > 0) return known;
  if (!wanted && isMap(record)) return [{ name: '', records: recordsIn(record, path) }];
  return under(Object.keys(record).filter((key) => isContainer(record[key])));
}

/** In JSON and YAML no envelope stands in a list. In XML every element does. */
function isListedNode(record: Fields): boolean {
  return lineOf(record) === undefined ? nameKeyOf(record) !== undefined : isNode(record);
}

/** Whether a record is a category or a product itself, and no envelope with a title. */
function isNode(record: Fields): boolean {
  if (nameKeyOf(record) === undefined) return false;
  const hasId = Object.keys(record).some((key) => aboutKey(key).isId);
  const lists = listKeysOf(record);
  const recurs = (key: string) => recordsIn(record[key], []).some((child) => key in child.record);
  return lists.length === 0 || hasId || isProduct(record) || lists.some(recurs);
}

/** Whether an object's keys are names or ids, as in `{ "Toys": ["Kites"] }`, and not fields. */
function isMap(record: Fields): boolean {
  const [keys, values] = [Object.keys(record), Object.values(record)];
  if (keys.length === 0 || lineOf(record) !== undefined || !values.every(isContainer)) return false;
  if (keys.some((key) => !/^[a-z_$@][\w$]*$/.test(key))) return true;
  const shapeOf = (value: unknown) => {
    const first: unknown = Array.isArray(value) ? value[0] : value;
    const hasFields = isRecord(first) && !Object.values(first).every(isContainer);
    return hasFields ? `${String(Array.isArray(value))} ${Object.keys(first)[0]}` : 'names';
  };
  return keys.length > 1 && new Set(values.map(shapeOf)).size === 1;
}

/** The records that a value lists. A text stands for a record with that name, and so does a key. */
export function recordsIn(value: unknown, path: FieldPath): Found[] {
  if (Array.isArray(value)) {
    return value.flatMap((item: unknown, index): Found[] => {
      if (typeof item === 'string') return [{ record: { name: item }, path: [...path, index] }];
      if (!isRecord(item)) return [];
      const record = unwrap(item);
      const [key = '', other] = Object.keys(record);
      const wrapsList =
        other === undefined && isContainer(record[key]) && nameKeyOf(record) === undefined;
      if (!wrapsList) return [{ record, path: [...path, index] }];
      // XML's `<children><category/></children>`, or YAML's `- Toys: [Kites]`.
      const isXml = lineOf(record) !== undefined;
      return isXml
        ? recordsIn(record[key], [...path, index, key])
        : recordsIn(record, [...path, index]);
    });
  }
  if (!isRecord(value)) return [];
  const wrapper = Object.keys(value).find(
    (key) => hasRole(key, 'wrapper') && /^[a-z]/.test(key) && Array.isArray(value[key]),
  );
  if (wrapper !== undefined && nameKeyOf(value) === undefined)
    return recordsIn(value[wrapper], [...path, wrapper]);
  if (!Object.values(value).every(isContainer)) return [];
  return Object.entries(value).map(([key, inner]) => ({
    record: keyed(key, inner),
    path: [...path, key],
  }));
}

/** Beside fields such as `_note` or `icon`, keys with a capital and no text of their own are names. */
function withChildrenApart(record: Fields): Fields | undefined {
  const entries = Object.entries(record);
  const isField = ([key]: [string, unknown]) => /^[a-z_]/.test(key);
  const [fields, names] = [entries.filter(isField), entries.filter((each) => !isField(each))];
  const hasOwn = fields.some(([key, inner]) => key.startsWith('_') || !isContainer(inner));
  const areNames = names.every(([key, inner]) => isContainer(inner) && !hasRole(key, 'wrapper'));
  if (!hasOwn || !areNames || nameKeyOf(Object.fromEntries(fields)) !== undefined) return undefined;
  const own = Object.fromEntries(fields);
  return names.length > 0 ? { ...own, children: Object.fromEntries(names) } : own;
}

function keyed(key: string, value: unknown): Fields {
  const parted = isRecord(value) && withChildrenApart(value);
  if (parted) return { name: key, ...parted };
  const hasFields =
    isRecord(value) &&
    Object.entries(value).some(
      ([field, inner]) =>
        !isContainer(inner) ||
        (/^[a-z]/.test(field) && (hasRole(field, 'children') || hasRole(field, 'products'))),
    );
  if (!hasFields) return { name: key, children: value };
  if (nameKeyOf(value) === undefined) return { name: key, ...value };
  return Object.keys(value).some((field) => aboutKey(field).isId) ? value : { id: key, ...value };
}
