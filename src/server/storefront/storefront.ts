import type { Logger } from 'pino';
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
import { cacheKey, ResponseCache } from './response-cache.js';

/** A public, read-only route. `Storefront` gives each the same cache, headers and limits. */
export interface StorefrontRoute {
  matches(path: string): boolean;
  answer(request: Request, view: ShopView): Answer | Promise<Answer>;
  fail(failure: Failure, request: Request): Answer;
  close?(): Promise<void>;
}

/** A snapshot on one day, with the replies made from it. */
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
    const now = this.settings.clock();
    const version = this.#versionAt(now);
    const { cache } = version;
    const encoding = chooseEncoding(request.headers['accept-encoding']);
    const key = cache ? cacheKey(request, encoding) : '';
    const hit = cache?.get(key);
    const msLeft = version.snapshot.changesAt - now;
    if (hit) return forClient(hit, request, this.settings, msLeft);

    const compute = () =>
      encoding === 'identity'
        ? this.#compute(route, request, version)
        : this.#compress(route, request, version, encoding);
    return (cache ? cache.fill(key, compute) : compute()).then(
      (ready) =>
        forClient(
          ready,
          request,
          this.settings,
          version.snapshot.changesAt - this.settings.clock(),
        ),
      (error: unknown) => {
        this.logger.error({ err: error }, 'A storefront request failed');
        return this.refuse(route, request, UNEXPECTED);
      },
    );
  }

  /** Goes past the response cache both ways. */
  async #preview(route: StorefrontRoute, request: Request): Promise<Reply> {
    let answer: Answer;
    try {
      const shown = await this.source.previews?.open(header(request, 'x-preview'));
      const time = shown?.at ?? this.settings.clock();
      answer = shown
        ? await this.#answer(route, request, {
            snapshot: shown.snapshot.at(time),
            day: dayOf(time),
          })
        : route.fail(BAD_PREVIEW, request);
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

  /** Each version has a cache of its own, so a slow request cannot put a stale reply in the next. */
  #versionAt(time: number): Version {
    const snapshot = this.source.snapshot.at(time);
    const day = dayOf(time);
    if (this.#version?.snapshot !== snapshot || this.#version.day !== day) {
      const { cacheMb } = this.settings;
      this.#version = {
        snapshot,
        day,
        cache: cacheMb > 0 ? new ResponseCache(cacheMb) : undefined,
      };
    }
    return this.#version;
  }

  /** All encodings share the plain reply, so that it too is computed once. */
  async #compress(route: StorefrontRoute, request: Request, version: Version, encoding: Encoding) {
    const { cache } = version;
    const compute = () => this.#compute(route, request, version);
    if (!cache) return compress(await compute(), encoding);
    const key = cacheKey(request, 'identity');
    return compress(cache.get(key) ?? (await cache.fill(key, compute)), encoding);
  }

  async #compute(route: StorefrontRoute, request: Request, version: Version): Promise<Reply> {
    return toReply(await this.#answer(route, request, version), this.settings);
  }

  #answer(route: StorefrontRoute, request: Request, { snapshot, day }: Omit<Version, 'cache'>) {
    const edition = selectEdition(snapshot.catalog.shops, readEditionRequest(request));
    return typeof edition === 'string'
      ? route.fail({ status: 400, code: 'BAD_USER_INPUT', message: edition }, request)
      : route.answer(request, openShopView(snapshot, edition, day, this.settings.limits));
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
