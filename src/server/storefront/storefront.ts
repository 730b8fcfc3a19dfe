import type { Logger } from 'pino';
import { Reads } from '../../snapshot/reads.js';
import { selectEdition, type EditionRequest } from '../../snapshot/select-edition.js';
import { dayOf, openShopView, type ShopView } from '../../snapshot/shop-view.js';
import type { Snapshot } from '../../snapshot/snapshot.js';
import { StoreError } from '../../store/drivers/database.js';
import type { SnapshotSource } from '../../store/source.js';
import { chooseEncoding, compress, type Encoding } from '../http/compression.js';
import {
  header,
  pathOf,
  searchOf,
  UNEXPECTED,
  type Answer,
  type Failure,
  type Request,
} from '../http/exchange.js';
import { awaitMinRevision } from '../http/min-revision.js';
import { forClient, preflight, toPrivateReply, toReply, type Reply } from '../http/reply.js';
import type { StorefrontSettings } from '../settings.js';
import { cacheKey, type Computed, ResponseCache } from './response-cache.js';

/** A public, read-only route. `Storefront` gives each the same cache, headers and limits. */
export interface StorefrontRoute {
  matches(path: string): boolean;
  answer(request: Request, view: ShopView): Answer | Promise<Answer>;
  fail(failure: Failure, request: Request): Answer;
  close?(): Promise<void>;
}

/** A snapshot on one day, and the cache that has followed up to it. */
interface Version {
  readonly snapshot: Snapshot;
  readonly day: number;
  readonly cache: ResponseCache | undefined;
}

const BAD_PREVIEW: Failure = {
  status: 401,
  code: 'UNAUTHENTICATED',
  message: 'The preview token is unknown or has expired, or its draft is closed.',
  headers: { 'www-authenticate': 'X-Preview' },
};
const NO_PREVIEWS: Failure = {
  status: 503,
  code: 'STORE_UNAVAILABLE',
  message: 'A preview needs the store, which cannot be reached.',
};

/** Takes a public request through the response cache to its route. */
export class Storefront {
  #version: Version | undefined;

  constructor(
    private readonly source: SnapshotSource,
    private readonly routes: readonly StorefrontRoute[],
    readonly settings: StorefrontSettings,
    private readonly logger: Logger,
  ) {}

  routeFor(url: string): StorefrontRoute | undefined {
    const path = pathOf(url);
    return this.routes.find((route) => route.matches(path));
  }

  /** Never rejects. A cached reply comes without a promise. */
  handle(route: StorefrontRoute, request: Request): Reply | Promise<Reply> {
    if (request.method === 'OPTIONS') return this.#finish(preflight(request), request);
    const waiting = awaitMinRevision(this.source, request.headers);
    return waiting
      ? waiting.then((failure) =>
          failure ? this.refuse(route, request, failure) : this.#reply(route, request),
        )
      : this.#reply(route, request);
  }

  #reply(route: StorefrontRoute, request: Request): Reply | Promise<Reply> {
    if (request.headers['x-preview']) return this.#preview(route, request);
    try {
      const now = this.settings.clock();
      const version = this.#versionAt(now);
      const { changesAt } = version.snapshot;
      const encoding = chooseEncoding(request.headers['accept-encoding']);
      const found = this.#findOrCompute(route, request, version, encoding);
      if (!(found instanceof Promise))
        return forClient(found.reply, request, this.settings, changesAt - now);
      return found.then(
        ({ reply }) => forClient(reply, request, this.settings, changesAt - this.settings.clock()),
        (error: unknown) => this.#fail(route, request, error),
      );
    } catch (error) {
      return this.#fail(route, request, error);
    }
  }

  #findOrCompute(
    route: StorefrontRoute,
    request: Request,
    version: Version,
    encoding: Encoding,
  ): Computed | Promise<Computed> {
    const { cache } = version;
    if (!cache) return this.#compute(route, request, version, encoding);
    const key = cacheKey(request, encoding);
    return (
      cache.get(key) ?? cache.fill(key, () => this.#compute(route, request, version, encoding))
    );
  }

  async #compute(
    route: StorefrontRoute,
    request: Request,
    version: Version,
    encoding: Encoding,
  ): Promise<Computed> {
    if (encoding !== 'identity') {
      // All encodings share the plain reply, so that it too is computed once.
      const { reply, basis } = await this.#findOrCompute(route, request, version, 'identity');
      return { reply: await compress(reply, encoding), basis };
    }
    const view = this.#openView(
      request,
      version.snapshot,
      version.day,
      version.cache && new Reads(),
    );
    if ('status' in view) return { reply: toReply(route.fail(view, request), this.settings) };
    const reply = toReply(await route.answer(request, view), this.settings);
    return { reply, basis: reply.isCacheable ? view.reads?.toBasis(view) : undefined };
  }

  #openView(request: Request, snapshot: Snapshot, day: number, reads?: Reads): ShopView | Failure {
    const edition = selectEdition(snapshot.catalog.shops, readEditionRequest(request));
    return typeof edition === 'string'
      ? { status: 400, code: 'BAD_USER_INPUT', message: edition }
      : openShopView(snapshot, edition, day, this.settings.limits, reads);
  }

  /** A new day or a live time that has passed can change any answer, and so starts a new cache. */
  #versionAt(time: number): Version {
    const snapshot = this.source.snapshot.at(time);
    const day = dayOf(time);
    const last = this.#version;
    if (last?.snapshot === snapshot && last.day === day) return last;
    const isSameTime = last?.day === day && last.snapshot.at(time) === last.snapshot;
    // Unset first, so that a cache that fails to follow is not used again.
    this.#version = undefined;
    const kept = isSameTime ? last.cache?.follow(snapshot) : undefined;
    const { cacheMb } = this.settings;
    const cache = kept ?? (cacheMb > 0 ? new ResponseCache(cacheMb, snapshot) : undefined);
    this.#version = { snapshot, day, cache };
    return this.#version;
  }

  /** Goes past the response cache both ways. */
  async #preview(route: StorefrontRoute, request: Request): Promise<Reply> {
    let answer: Answer;
    try {
      const shown = await this.source.previews?.open(header(request, 'x-preview'));
      const time = shown?.at ?? this.settings.clock();
      const view = shown
        ? this.#openView(request, shown.snapshot.at(time), dayOf(time))
        : BAD_PREVIEW;
      answer = 'status' in view ? route.fail(view, request) : await route.answer(request, view);
    } catch (error) {
      if (!(error instanceof StoreError)) this.logger.error({ err: error }, 'A preview failed');
      answer = route.fail(error instanceof StoreError ? NO_PREVIEWS : UNEXPECTED, request);
    }
    const encoding = chooseEncoding(request.headers['accept-encoding']);
    const reply = toPrivateReply(answer, this.settings);
    return forClient(await compress(reply, encoding), request, this.settings);
  }

  refuse(route: StorefrontRoute, request: Request, failure: Failure): Reply {
    return this.#finish(route.fail(failure, request), request);
  }

  async close(): Promise<void> {
    for (const route of this.routes) await route.close?.();
  }

  #finish(answer: Answer, request: Request): Reply {
    return forClient(toReply(answer, this.settings), request, this.settings);
  }

  #fail(route: StorefrontRoute, request: Request, error: unknown): Reply {
    this.logger.error({ err: error }, 'A storefront request failed');
    return this.refuse(route, request, UNEXPECTED);
  }
}

/** The query string wins over the headers. SCAYLE's clients also spell `shopId` as `countryId`. */
function readEditionRequest(request: Request): EditionRequest {
  const search = searchOf(request.url);
  const query = search ? new URLSearchParams(search) : undefined;
  const parameter = (name: string) => query?.get(name) ?? '';
  const shopKey = parameter('shopKey');
  const countryCode = parameter('countryCode');
  const headerId =
    shopKey || countryCode ? '' : header(request, 'x-shop-id') || header(request, 'x-country-id');
  return {
    shopId: parameter('shopId') || parameter('countryId') || headerId,
    shopKey,
    countryCode,
    locale: parameter('locale') || header(request, 'x-locale'),
  };
}
