import { useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { AddressesDocument, type AddressesQuery } from '../api/generated/operations.js';
import { read } from '../api/reads.js';
import { type Edition, useEdition } from '../shell/edition.js';
import { type Entry, type Outline, useOutline } from './outline.js';

/** Paths and keys, which the tree itself does without. */
export function readAddresses({ shop, countryCode, locale }: Edition) {
  return {
    ...read(AddressesDocument, { shopKey: shop.key, countryCode, locale }),
    structuralSharing: false,
  };
}

/** The path within the shop of what was typed or pasted, which may be a whole URL. */
export function pathOf(text: string, shopUrl: string | null | undefined): string {
  const whole = /^www\.[^/]+\//i.test(text) ? `https://${text}` : text;
  const url = /^https?:\/\//i.test(whole) ? URL.parse(whole) : null;
  if (!url) return text.replace(/[?#].*/, '');
  const base = URL.parse(shopUrl ?? '')?.pathname.replace(/\/$/, '') ?? '';
  const path = url.pathname.startsWith(`${base}/`) ? url.pathname.slice(base.length) : url.pathname;
  try {
    return decodeURI(path);
  } catch {
    return path;
  }
}

function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{Mn}/gu, '')
    .toLowerCase()
    .replaceAll('ß', 'ss');
}

/** A category with its texts folded. `above` has a space before each word of its ancestors. */
type Searchable = { entry: Entry } & Record<'name' | 'above' | 'path' | 'key', string>;

function searchables(outline: Outline, addresses: AddressesQuery | undefined): Searchable[] {
  const addressOf = new Map(addresses?.tree.map((each) => [each.id, each]));
  const trails = new Map<number, string>();
  return outline.entries.map((entry) => {
    const [name, above] = [fold(entry.name), trails.get(entry.parentId) ?? ''];
    trails.set(entry.id, `${above} ${name}`);
    const address = addressOf.get(entry.id);
    const key = fold(address?.category.referenceKey ?? '');
    return { entry, name, above, key, path: fold(address?.path ?? '') };
  });
}

/** The ways in which a term can match, the best first. */
function matchersOf(term: string, asPath: string): ((each: Searchable) => boolean)[] {
  const words = term.split(/[\s›>]+/).filter(Boolean);
  const path = asPath.replace(/(.)\/$/, '$1');
  return [
    ({ entry, name }) => name === term || String(entry.id) === term,
    (each) => each.key === term || each.path === path,
    ({ name }) => name.startsWith(term),
    ({ name }) => words.every((word) => name.includes(word)),
    ({ name, above }) =>
      words.some((word) => name.includes(word)) &&
      words.every((word) => name.includes(word) || above.includes(` ${word}`)),
    (each) => path.includes('/') && each.path.includes(path),
    // A plain word would find whole branches, since keys tend to repeat their ancestors' names.
    ({ key, path: own }) => /[-_\d]/.test(term) && (key.includes(term) || own.endsWith(`/${term}`)),
  ];
}

/**
 * The categories that a term finds, whatever the case and accents: by name, also with words of the
 * ancestors, and by id, key or path. Undefined for an empty term.
 */
export function useSearch(typed: string): Entry[] | undefined {
  const edition = useEdition();
  const outline = useOutline();
  const term = typed.trim();
  const isWanted = term !== '';
  const { data } = useQuery({ ...readAddresses(edition), enabled: isWanted });
  const all = useMemo(() => isWanted && searchables(outline, data), [isWanted, outline, data]);
  const shopUrl = edition.country.url;
  return useMemo(() => {
    if (!all) return undefined;
    const matchers = matchersOf(fold(term), fold(pathOf(term, shopUrl)));
    const byRank = Map.groupBy(all, (each) => matchers.find((matches) => matches(each)));
    return matchers.flatMap((matches) => byRank.get(matches) ?? []).map(({ entry }) => entry);
  }, [all, term, shopUrl]);
}
