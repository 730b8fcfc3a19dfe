import type { Hash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { present } from '../catalog/collections/freeze.js';
import { SHARED_TREE, type Locale } from '../catalog/model.js';
import { parseLocale } from '../catalog/text/locale.js';
import { unpack } from './formats/bytes/unpack.js';
import { readBytes } from './formats/read-bytes.js';
import type { Reading, ReadOptions } from './formats/reading.js';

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

export async function readFiles(
  names: readonly string[],
  options: ReadOptions,
  { shops = [], hash, onProgress }: Surroundings = {},
): Promise<ReadFile[]> {
  const read: ReadFile[] = [];
  let known = shops;
  for (const name of names) {
    const { file, locale = options.locale } = parseFileName(name);
    hash?.update(`\n${locale}\n`);
    async function* chunks() {
      for await (const chunk of unpack(file, options.limits, (share) =>
        onProgress?.(file, share),
      )) {
        hash?.update(chunk);
        yield chunk;
      }
    }

    const reading = await readBytes(chunks(), {
      ...options,
      locale,
      ...currencyIn(known, options),
    });
    if (reading.data && 'shops' in reading.data) known = [...known, ...reading.data.shops];
    read.push(inLocale({ ...reading, file }, locale));
  }
  return read;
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
  return present(currency && currency !== own.currency ? { currency } : own);
}
