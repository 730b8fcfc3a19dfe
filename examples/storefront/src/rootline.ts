import { LRUCache } from 'lru-cache';
import type { TypedDocumentString } from './generated/operations.js';

/** Who asks: a country and locale, or the default ones, and perhaps a preview's token. */
export interface Reader {
  readonly shopId?: number;
  readonly locale?: string;
  readonly preview?: string;
}

/** What the shop needs of a webhook's `payload`. */
export interface Changes {
  readonly revision: number;
  readonly productsChanged: boolean;
  readonly isComplete: boolean;
  readonly categories: readonly { paths: { before: string | null; after: string | null }[] }[];
}

export class PreviewEnded extends Error {}

interface Cached {
  readonly data: Promise<unknown>;
  /** The paths of the one category that the answer is about. Without them, any change purges it. */
  paths?: readonly string[];
}

/** Sends typed queries to Rootline, and keeps the answers until a webhook says that they changed. */
export class Rootline {
  // The time limit is for a lost webhook, and for midnight, when products stop being new.
  readonly #cache = new LRUCache<string, Cached>({ max: 2000, ttl: 5 * 60_000 });
  #revision = 0;

  constructor(private readonly url: string) {}

  async query<Data, Variables>(
    document: TypedDocumentString<Data, Variables>,
    variables: NoInfer<Variables>,
    reader: Reader = {},
    pathsOf?: (data: Data) => readonly string[] | undefined,
  ): Promise<Data> {
    const body = JSON.stringify({ query: document.toString(), variables });
    if (reader.preview) return this.#send(body, reader);
    const key = `${reader.shopId} ${reader.locale} ${body}`;
    const known = this.#cache.get(key);
    if (known) return known.data as Promise<Data>;

    // Cached while it is on its way, so that a purge in that time removes it too.
    const data = this.#send<Data>(body, reader);
    const entry: Cached = { data };
    this.#cache.set(key, entry);
    try {
      entry.paths = pathsOf?.(await data);
      return await data;
    } catch (error) {
      this.#cache.delete(key);
      throw error;
    }
  }

  /** A category's page shows those above it and those below it, so their changes purge it too. */
  purge({ revision, productsChanged, isComplete, categories }: Changes): void {
    this.#revision = revision;
    const changed = categories
      .flatMap(({ paths }) => paths.flatMap(({ before, after }) => [before, after]))
      .filter((path) => path !== null);
    const isWithin = (path: string, other: string) => `${path}/`.startsWith(`${other}/`);
    const isTouched = (path: string) =>
      changed.some((other) => isWithin(path, other) || isWithin(other, path));
    for (const [key, { paths }] of [...this.#cache.entries()]) {
      if (productsChanged || !isComplete || !paths || paths.some(isTouched))
        this.#cache.delete(key);
    }
  }

  async #send<Data>(body: string, { shopId, locale, preview }: Reader): Promise<Data> {
    const headers = {
      'content-type': 'application/json',
      'x-shop-id': String(shopId ?? ''),
      'x-locale': locale ?? '',
      // Another replica than the webhook's may answer, and must not be behind it.
      'x-min-revision': String(this.#revision),
      ...(preview && { 'x-preview': preview }),
    };
    const response = await fetch(this.url, { method: 'POST', headers, body });
    const { data, errors } = (await response.json()) as { data: Data; errors?: unknown[] };
    if (response.status === 401) throw new PreviewEnded();
    if (errors) throw new Error(`Rootline answered ${JSON.stringify(errors)}`);
    return data;
  }
}
