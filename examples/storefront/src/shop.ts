import { readFileSync } from 'node:fs';
import type { IncomingMessage, RequestListener } from 'node:http';
import { text } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';
import { categoryPage } from './category-page.js';
import { MenuDocument, ShopsDocument } from './generated/operations.js';
import { layout } from './layout.js';
import { homePage, missingPage, productPage, searchPage, sitemap } from './other-pages.js';
import { type Changes, PreviewEnded, Rootline } from './rootline.js';
import { hrefIn, openVisit, type Visit } from './visit.js';

export interface ShopSettings {
  /** The shop's own address, for canonical links and the sitemap. */
  readonly origin: string;
  readonly graphqlUrl: string;
  readonly webhookSecret: string;
}

type Reply = readonly [status: number, headers: Record<string, string>, body?: string];

const readText = (path: string) => readFileSync(new URL(path, import.meta.url), 'utf8');
const STYLE = readText('../public/style.css');
const PICTURES = readText('../../../fixtures/pictures.svg');
const MOST_WEBHOOK_BYTES = 8_000_000;
const PAGE_HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  'content-security-policy': "default-src 'self'; img-src *",
};

export function createShop({ origin, graphqlUrl, webhookSecret }: ShopSettings): RequestListener {
  const rootline = new Rootline(graphqlUrl);

  async function route(request: IncomingMessage, url: URL): Promise<Reply> {
    if (url.pathname === '/webhook') return receiveWebhook(request);
    if (url.pathname === '/style.css') return file('text/css', STYLE);
    if (url.pathname === '/pictures.svg') return file('image/svg+xml', PICTURES);
    const token = url.searchParams.get('preview');
    if (token !== null) return setPreview(url, token);

    const { shops } = await rootline.query(ShopsDocument, {});
    const editions = shops.flatMap((shop) => shop.locales.map((locale) => ({ ...shop, locale })));
    if (url.pathname === '/sitemap.xml') {
      return [
        200,
        { 'content-type': 'application/xml' },
        await sitemap(rootline, origin, editions),
      ];
    }
    const [, prefix, ...segments] = url.pathname.split('/');
    const edition = editions.find((each) => hrefIn(each) === `/${prefix}`);
    if (!edition)
      return editions[0] && !prefix
        ? [302, { location: hrefIn(editions[0]) }]
        : [404, {}, 'Not found'];
    const preview = /(?:^|; )preview=([^;]+)/.exec(request.headers.cookie ?? '')?.[1];
    return showPage(openVisit(url, edition, editions, preview), segments.filter(Boolean));
  }

  async function showPage(visit: Visit, segments: string[]): Promise<Reply> {
    const { roots: menu } = await rootline.query(MenuDocument, {}, visit.reader);
    const findPage = () => {
      // No derived slug is "-", so the shop's own pages cannot hide a category.
      const [first, kind, key] = segments;
      if (!first) return homePage(visit, menu);
      if (first === '-' && kind === 'search') return searchPage(rootline, visit);
      if (first === '-' && kind === 'product' && key)
        return productPage(rootline, visit, decodeURIComponent(key));
      return categoryPage(rootline, visit, segments.join('/'));
    };
    const page = (await findPage()) ?? missingPage(visit);
    // A browser would otherwise keep a 301 for good, and loop after the rename is undone.
    const caching = { 'cache-control': visit.reader.preview ? 'private, no-store' : 'no-cache' };
    if (typeof page === 'string') return [301, { ...caching, location: page }];
    return [page.status ?? 200, { ...caching, ...PAGE_HEADERS }, layout(visit, menu, page).text];
  }

  async function receiveWebhook(request: IncomingMessage): Promise<Reply> {
    if (!(Number(request.headers['content-length']) <= MOST_WEBHOOK_BYTES)) return [413, {}];
    const body = await text(request);
    let event;
    try {
      event = new Webhook(webhookSecret).verify(body, request.headers as Record<string, string>);
    } catch {
      return [401, {}];
    }
    rootline.purge((event as { payload: Changes }).payload);
    return [204, {}];
  }

  return (request, response) => {
    const url = new URL(origin + (request.url?.replace(/^[^/]*\/*/, '/') ?? '/'));
    void route(request, url)
      .catch((error: unknown): Reply => {
        if (error instanceof PreviewEnded) return setPreview(url, '');
        if (error instanceof URIError) return [400, {}, 'The address is not well encoded.'];
        console.error(error);
        return [502, {}, 'The shop cannot answer now.'];
      })
      .then(([status, headers, body]) => response.writeHead(status, headers).end(body));
  };
}

function file(type: string, body: string): Reply {
  return [200, { 'content-type': type, 'cache-control': 'max-age=3600' }, body];
}

/** Moves the token from the address to a cookie, so that every link stays in the preview. */
function setPreview(url: URL, token: string): Reply {
  url.searchParams.delete('preview');
  const cookie = `preview=${encodeURIComponent(token)}; Path=/; HttpOnly; SameSite=Lax`;
  return [302, { location: url.href, 'set-cookie': token ? cookie : `${cookie}; Max-Age=0` }];
}
