import type { CardFragment, MenuQuery, PictureFragment } from './generated/operations.js';
import { html, type Html } from './html.js';
import { hrefIn, languageTag, type Visit } from './visit.js';

export type Menu = MenuQuery['roots'];

export interface Page {
  readonly title: string;
  readonly description?: string | null;
  readonly main: Html;
  readonly status?: number;
  /** Left out, search engines are asked not to list the page. */
  readonly canonical?: string;
  readonly alternates?: readonly { countryCode: string; locale: string; path: string }[];
}

/** Beside its name a picture says nothing new, so only one that stands alone gets its `alt`. */
export function picture(image: PictureFragment | null | undefined, standsAlone = false): Html {
  if (!image) return html`<span class="picture"></span>`;
  const alt = standsAlone ? image.alt : '';
  return html`<img class="picture" src="${image.url}" alt="${alt}" loading="lazy" />`;
}

export function card({ href }: Visit, { name, path, image }: CardFragment, note = ''): Html {
  return html`<a class="card" href="${href(path)}">
    ${picture(image)} <b>${name}</b> ${note && html`<small>${note}</small>`}
  </a>`;
}

function flyout(visit: Visit, root: Menu[number]): Html {
  const { href, say } = visit;
  const columns = root.children.map(
    (child) =>
      html`<li>
        ${card(visit, child)}
        ${child.children.map(({ name, path }) => html`<a href="${href(path)}">${name}</a>`)}
      </li>`,
  );
  return html`<details name="menu">
    <summary>${root.name}</summary>
    <ul class="flyout">
      <li>${card(visit, root, say('all'))}</li>
      ${columns}
    </ul>
  </details>`;
}

/** Each leads to this page where that country and language have it, and else to their start. */
function languageLinks({ editions, edition }: Visit, { alternates }: Page): Html[] {
  return editions.map((other) => {
    const tag = languageTag(other);
    const path = alternates?.find((each) => languageTag(each) === tag)?.path;
    const names = new Intl.DisplayNames(tag, { type: 'language', languageDisplay: 'standard' });
    return html`<a href="${hrefIn(other, path)}" lang="${tag}" aria-current="${String(other === edition)}">${names.of(tag)}</a>`;
  });
}

function linksForSearchEngines({ url }: Visit, { canonical, alternates = [] }: Page): Html {
  if (!canonical) return html`<meta name="robots" content="noindex" />`;
  // Another country has other products, and perhaps no page 2.
  const hreflangs = (canonical.includes('?') ? [] : alternates).map(
    (other) =>
      html`<link rel="alternate" hreflang="${languageTag(other)}" href="${url.origin + hrefIn(other, other.path)}" />`,
  );
  return html`<link rel="canonical" href="${url.origin + canonical}" />${hreflangs}`;
}

export function layout(visit: Visit, menu: Menu, page: Page): Html {
  const { say, href, url, reader } = visit;
  const banner = html`<aside class="preview">
    ${say('preview')} <a href="${visit.withParameter('preview', [''])}">${say('leave')}</a>
  </aside>`;
  return html`<!doctype html>
    <html lang="${languageTag(visit.edition)}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${page.title}</title>
        ${page.description && html`<meta name="description" content="${page.description}" />`}
        ${linksForSearchEngines(visit, page)}
        <link rel="icon" href="/pictures.svg#green-t-shirt" />
        <link rel="stylesheet" href="/style.css" />
      </head>
      <body>
        <a class="skip" href="#main">${say('skip')}</a>
        ${reader.preview && banner}
        <header>
          <a class="logo" href="${href()}">My Shop</a>
          <nav aria-label="${say('menu')}">${menu.map((root) => flyout(visit, root))}</nav>
          <form role="search" action="${href('/-/search')}">
            <input type="search" name="q" maxlength="100" value="${url.searchParams.get('q')}" aria-label="${say('search')}" placeholder="${say('search')}" />
          </form>
        </header>
        <main id="main">${page.main}</main>
        <footer><nav aria-label="${say('languages')}">${languageLinks(visit, page)}</nav></footer>
      </body>
    </html>`;
}
