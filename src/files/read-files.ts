import type { Hash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { present } from '../catalog/collections/freeze.js';
import { SHARED_TREE, type Locale } from '../catalog/model.js';
import { parseLocale } from '../catalog/text/locale.js';
import { unpack } from './formats/bytes/unpack.js';
import { readBytes } from './formats/read-bytes.js';
import { IGNORE, type Reading, type ReadOptions } from './formats/reading.js';

export interface ReadFile extends Reading {
  readonly file: string;
}

interface KnownShop {
  readonly key: string;
  readonly countries: readonly {
    readonly countryCode: string;
    readonly categoryTreeId?: number | null;
    readonly currencyCode?: string | null;
    readonly currencyDigits?: number | null;
  }[];
}

export interface Surroundings {
  /** Those of the catalog that the files go to, for the currency of prices. */
  readonly shops?: readonly KnownShop[];
  /** Takes in every byte read. */
  readonly hash?: Hash;
  readonly onProgress?: (file: string, share: number) => void;
}

/** `FILE@de_DE` names a file and its language, unless a file has that very name. */
export function parseFileName(name: string): { file: string; locale?: Locale } {
  const at = name.lastIndexOf('@');
  const locale = at > 0 ? parseLocale(name.slice(at + 1)) : undefined;
  return locale && !existsSync(name) ? { file: name.slice(0, at), locale } : { file: name };
}

/** A file that is in memory. `limits.fileBytes` bounds it, unpacked, as it does any other. */
export interface Upload {
  readonly file: string;
  readonly bytes: Uint8Array;
  readonly locale?: Locale;
}

export async function readFiles(
  inputs: readonly (string | Upload)[],
  options: ReadOptions,
  { shops = [], hash, onProgress }: Surroundings = {},
): Promise<ReadFile[]> {
  const files = inputs.map((input): Partial<Upload> & { file: string } =>
    typeof input === 'string' ? parseFileName(input) : input,
  );
  const names = files.map(({ file }) => file);
  const read: ReadFile[] = [];
  let known = shops;
  for (const { file, bytes, locale = options.locale } of files) {
    hash?.update(`\n${locale}\n`);
    async function* chunks() {
      const report = (share: number) => onProgress?.(file, share);
      for await (const chunk of unpack(bytes ?? file, options.limits, report)) {
        hash?.update(chunk);
        yield chunk;
      }
    }
    const own = {
      locale,
      fileName: basename(file),
      ...currencyIn(known, options),
      ...mapFor(file, names, options),
    };
    const reading = await readBytes(chunks(), { ...options, ...own });
    if (reading.data && 'shops' in reading.data) known = [...known, ...reading.data.shops];
    read.push(inLocale({ ...reading, file }, locale));
  }
  return read;
}

/** `FILE:field` holds for one file, with or without its folder. Of two columns for a field, the later wins. */
function mapFor(file: string, files: readonly string[], { map = [] }: ReadOptions) {
  const prefixIn = (field: string, name: string) =>
    [`${name}:`, `${basename(name)}:`].find((prefix) => field.startsWith(prefix));
  const general = [...map].filter(([field]) => !files.some((name) => prefixIn(field, name)));
  const own = [...map].flatMap(([field, header]) => {
    const prefix = prefixIn(field, file);
    return prefix ? [[field.slice(prefix.length), header] as const] : [];
  });
  const pairs = [...general, ...own];
  const hasNamesake = files.some((name) => name !== file && basename(name) === basename(file));
  return {
    map: [
      ...new Map(pairs.filter(([field]) => field !== IGNORE)),
      ...pairs.filter(([field]) => field === IGNORE),
    ],
    mapPrefix: files.length > 1 ? `${hasNamesake ? file : basename(file)}:` : undefined,
  };
}

export function inLocale(read: ReadFile, locale: Locale | undefined): ReadFile {
  const { data } = read;
  return data && !('shops' in data)
    ? { ...read, data: { ...data, locale: data.locale ?? locale } }
    : read;
}

function currencyIn(shops: readonly KnownShop[], { shop, country, currency }: ReadOptions) {
  const { countries = [] } = shops.find(({ key }) => key === (shop ?? key)) ?? {};
  const meant = countries.find(({ countryCode, categoryTreeId }) =>
    country ? countryCode === country : (categoryTreeId ?? SHARED_TREE) === SHARED_TREE,
  );
  const own = { currency: meant?.currencyCode, currencyDigits: meant?.currencyDigits };
  const currencies = Object.fromEntries(
    countries.flatMap(({ countryCode, currencyCode }) =>
      currencyCode ? [[countryCode, currencyCode]] : [],
    ),
  );
  return { currencies, ...present(currency && currency !== own.currency ? { currency } : own) };
}
