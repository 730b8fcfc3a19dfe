import { appendTo } from '../../../../catalog/collections/group-by.js';
import type { CategoryRow } from '../../../../catalog/document/rows.js';
import { quote } from '../../../../catalog/problem.js';
import { separatorIn, splitList } from '../cells/name-paths.js';
import { decoded, idReader, textsOf } from '../cells/plain-cells.js';
import type { CategoryField } from '../columns/column-names.js';
import type { Column } from '../columns/header.js';
import { counted } from '../grids/grid.js';
import type { Table, TableRow } from '../table.js';

/** The values by which another row can name this one. */
export interface Identity extends Pick<CategoryRow, 'referenceKey' | 'name' | 'slug'> {
  readonly row: TableRow;
  readonly id?: string;
  readonly code?: string;
  /** Its name in the table's language. */
  readonly step?: string;
  /** It has no row of its own, and is a name in the row's list of children. */
  readonly isListed?: boolean;
}

export type Parent = CategoryRow['parent'];

/** A parent in the table, or what to tell the merge. */
type Link = { readonly to: Identity } | Parent;

const LONGEST_CODE = 300;

export const NO_PARENT = /^(?:0(?:\.0)?|-1?|null|none|nan|false|\\N|0{8}-[0-]+)$/i;

/** Finds each row's parent by its nesting, a parent column, a list of children, its code or its depth. */
export function readParents(
  table: Table<CategoryField>,
  column: Column | undefined,
  own: readonly Identity[],
  deepest: number,
): { identities: Identity[]; parents: Parent[] } {
  const links = new Map<Identity, Link>();
  const { nestedIn } = table.grid;
  if (column)
    linkByColumn(
      table,
      column,
      own.filter(({ row }) => !nestedIn.has(row)),
      own,
      links,
    );
  else if (nestedIn.size > 0) for (const identity of own) links.set(identity, null);
  else if (table.has('outlineCode')) linkByCode(table, own, links);
  else linkByDepth(table, own, links);
  const nestedIds = new Set<string | undefined>();
  for (const [row, above] of nestedIn) {
    const [child, to] = [own[row], own[above]];
    if (child && to) links.set(child, { to });
    nestedIds.add(child && addressOf(child));
  }
  // A flat list can name a category again, in full, that another holds as its child.
  for (const identity of own) {
    const address = addressOf(identity);
    if (address !== undefined && nestedIds.has(address) && !links.get(identity))
      links.delete(identity);
  }
  const identities = column ? [...own] : [...own, ...linkByChildren(table, own, links)];

  const parentOf = (child: Identity, level = 0): Parent => {
    const link = links.get(child);
    if (!link || !('to' in link)) return link;
    const parent = link.to;
    const address = addressOf(parent);
    // Above a parent with no id, the whole line goes by names.
    if (address !== undefined && level === 0) return { id: address };
    if (level > deepest) {
      table.refuse(child.row, column, 'The parents of this row form a cycle, or too long a line.');
      return undefined;
    }
    const above = parentOf(parent, level + 1);
    if (above === undefined || parent.step === undefined) return undefined;
    const path = above === null ? [] : 'path' in above ? above.path : above.orPath;
    if (path) return { path: [...path, parent.step] };
    const message = `The parent in ${table.nameOf(parent.row)} needs an id, or a parent that this table names.`;
    table.refuse(child.row, column, message);
    return undefined;
  };
  return { identities, parents: identities.map((identity) => parentOf(identity)) };
}

function linkByColumn(
  table: Table<CategoryField>,
  column: Column,
  children: readonly Identity[],
  identities: readonly Identity[],
  links: Map<Identity, Link>,
): void {
  const readId = idReader(table, column);
  const textOf = ({ row, id }: Identity) => {
    const text = readId(row);
    if (column.field !== 'idPath') return text && decoded(table, text);
    const ids = table.list(row, column) ?? text?.split(/[\s/,.>|]+/);
    return ids?.findLast((each) => each && each !== id);
  };
  const written = new Map(children.map((child) => [child, textOf(child)]));
  const find = finderFor(identities, [...written.values()], column.field === 'parentKey');
  const rootsNameThemselves =
    children.length > 2 &&
    [...written.values()].every((text) => text !== undefined && find(text).length > 0);
  const strangers = new Map<string, Identity[]>();

  for (const [child, text] of written) {
    const found = text === undefined ? [] : find(text);
    // Women > Sale > Sale: by name, a row does not mean itself.
    const [parent, twin] = found.length > 1 ? found.filter((each) => each !== child) : found;
    const isTop = parent === child && (text !== addressOf(child) || rootsNameThemselves);
    if (parent && twin && (addressOf(parent) ?? parent) !== (addressOf(twin) ?? twin)) {
      const message = `${quote(text ?? '')} may be ${table.nameOf(parent.row)} or ${table.nameOf(twin.row)}. Name the parent by an id, or by its path, as "A > B".`;
      table.refuse(child.row, column, message);
    } else if (parent && !isTop) links.set(child, { to: parent });
    else if (
      isTop ||
      text === undefined ||
      NO_PARENT.test(text) ||
      table.platform?.roots?.includes(text)
    ) {
      links.set(child, null);
    } else if (/ [>/] /.test(text)) {
      links.set(child, {
        path: splitList(text, text.includes(' > ') ? '>' : ' / ').filter(Boolean),
      });
    } else appendTo(strangers, text, child);
  }

  // A parent that is not in the table may be in the catalog. If it is not, it can be the root that
  // the export left out, or the name of a top level that has no rows.
  const hasRoot = [...links.values()].includes(null);
  const isWholeTree =
    !hasRoot && strangers.size === 1 && (links.size > 0 || table.grid.nestedIn.size > 0);
  const orphanCount = [...strangers.values()].flat().length;
  const hasCodes = identities.some((each) => !/^[\da-f-]*$/.test(addressOf(each) ?? ''));
  const areNames =
    !hasCodes && (!hasRoot || (orphanCount > 2 && orphanCount * 2 > children.length));
  const paths = table.header.first('path');
  for (const [id, orphans] of strangers) {
    for (const orphan of orphans) {
      const byPath = table.list(orphan.row, paths)?.slice(0, -1);
      const isName = areNames && /[^\d\p{P}a-f]/u.test(id);
      const orPath = byPath ?? (isName ? [id] : isWholeTree ? [] : undefined);
      links.set(orphan, orPath ? { id, orPath } : { id });
    }
  }
}

/** `1.2.3` may lie under `1.2`, or else under `1`. In words, a dash is only a space. */
export function codesAbove(code: string): string[] {
  const marks = code.slice(0, LONGEST_CODE).matchAll(/[._/](?=.)|(?<=\d)-(?=\d)/g);
  return Array.from(marks, ({ index }) => code.slice(0, index))
    .filter(Boolean)
    .reverse();
}

function linkByCode(
  table: Table<CategoryField>,
  rows: readonly Identity[],
  links: Map<Identity, Link>,
): void {
  const column = table.column('outlineCode');
  const codeOf = ({ row }: Identity) => table.text(row, column)?.replace(/[./]$/, '') ?? '';
  const byCode = new Map(rows.map((identity) => [codeOf(identity), identity]));
  for (const identity of rows) {
    const [to] = codesAbove(codeOf(identity)).flatMap((code) => byCode.get(code) ?? []);
    links.set(identity, to ? { to } : null);
  }
}

/** In an outline, a row's parent is the nearest above it with a lesser depth. */
function linkByDepth(
  table: Table<CategoryField>,
  rows: readonly Identity[],
  links: Map<Identity, Link>,
) {
  const column = table.column('depth');
  const line: { identity: Identity; depth: number }[] = [];
  for (const identity of column ? rows : []) {
    const text = table.text(identity.row, column) ?? '';
    if (!/^\d+$/.test(text)) {
      table.refuse(identity.row, column, `Expected a level's number, but found ${quote(text)}.`);
    }
    while ((line.at(-1)?.depth ?? -1) >= Number(text)) line.pop();
    const above = line.at(-1);
    links.set(identity, above ? { to: above.identity } : null);
    line.push({ identity, depth: Number(text) });
  }
}

/** Returns the children that are only names in a list. */
function linkByChildren(
  table: Table<CategoryField>,
  rows: readonly Identity[],
  links: Map<Identity, Link>,
): Identity[] {
  const column = table.column('children');
  if (!column) return [];
  const separator = separatorIn(table, column, ['|', ';', '\n', ',']) ?? '|';
  const lists = rows.map(({ row }) => {
    const text = table.text(row, column)?.replace(/^\[(.*)\]$/s, '$1') ?? '';
    return (table.list(row, column) ?? splitList(text, separator)).filter(Boolean);
  });
  const items = lists.flat();
  const find = finderFor(rows, items, false);
  // One name that is also a row's, such as Accessories, does not make a list of names one of rows.
  const areRows = items.filter((item) => find(item).length > 0).length * 2 >= items.length;
  const listed: Identity[] = [];
  let missing = 0;
  for (const identity of rows) if (!links.has(identity)) links.set(identity, null);
  rows.forEach((parent, index) => {
    for (const item of lists[index] ?? []) {
      const name = decoded(table, item);
      const [child = { row: parent.row, name, step: name, isListed: true }] = areRows
        ? find(item)
        : [];
      if (child.isListed && /^\d+$/.test(item)) missing++;
      else if (links.get(child)) {
        table.refuse(parent.row, column, `${quote(item)} is the child of an earlier row too.`);
      } else {
        links.set(child, { to: parent });
        if (child.isListed) listed.push(child);
      }
    }
  });
  const message = `The table lacks ${counted(missing, 'child', 'children')} that this column names.`;
  if (missing > 0 && rows.some(addressOf))
    table.warnings.push({ place: table.place(undefined, column), message });
  return listed;
}

function addressOf({ id, referenceKey }: Identity): string | undefined {
  return id ?? referenceKey;
}

/** Finds rows by id, key, code, name or slug. Of the first three, that which finds most is tried first. */
function finderFor(
  identities: readonly Identity[],
  written: readonly (string | undefined)[],
  prefersKeys: boolean,
): (text: string) => readonly Identity[] {
  const by = (wordsOf: (identity: Identity) => readonly (string | undefined)[]) => {
    const lookup = new Map<string | undefined, Identity[]>();
    for (const identity of identities) {
      for (const word of new Set(wordsOf(identity))) {
        // Three are enough to tell that a word is ambiguous.
        const count = lookup.get(word)?.length ?? 0;
        if (word !== undefined && count < 3) appendTo(lookup, word, identity);
      }
    }
    return { lookup, hits: written.filter((word) => lookup.has(word)).length };
  };
  const ids = by(({ id }) => [id]);
  const keys = [by(({ referenceKey }) => [referenceKey]), by(({ code }) => [code])];
  const codes = (prefersKeys ? [...keys, ids] : [ids, ...keys]).sort((a, b) => b.hits - a.hits);
  // A number is an id, perhaps of the catalog, even where a category is called "2026".
  const names = by(({ name, id }) => textsOf(name).filter((text) => !id || !/^\d+$/.test(text)));
  const slugs = by(({ slug }) => textsOf(slug).filter((text) => !/^\d+$/.test(text)));
  const lookups = [...codes, names, slugs].map(({ lookup }) => lookup);
  return (text) => lookups.find((lookup) => lookup.has(text))?.get(text) ?? [];
}
