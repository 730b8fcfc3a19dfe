import {
  ProductPageDocument,
  SearchDocument,
  SitemapDocument,
  type SitemapQuery,
} from './generated/operations.js';
import { html, type Html } from './html.js';
import { card, type Menu, type Page, picture } from './layout.js';
import type { Rootline } from './rootline.js';
import { type Edition, hrefIn, type Visit } from './visit.js';

export function homePage(visit: Visit, menu: Menu): Page {
  return {
    title: 'My Shop',
    canonical: visit.href(),
    alternates: visit.editions.map((edition) => ({ ...edition, path: '' })),
    main: html`<h1 class="headline">${visit.say('headline')}</h1>
      <ul class="grid">${menu.map((root) => html`<li>${card(visit, root, root.description)}</li>`)}</ul>`,
  };
}

export function missingPage({ say }: Visit): Page {
  return {
    status: 404,
    title: say('nothing'),
    main: html`<h1 class="headline">${say('nothing')}</h1>`,
  };
}

export async function searchPage(rootline: Rootline, visit: Visit): Promise<Page> {
  const term = visit.url.searchParams.get('q')?.slice(0, 100) ?? '';
  const { search } = await rootline.query(SearchDocument, { term }, visit.reader);
  const cards = search.map(
    (found) =>
      html`<li>${card(visit, found, found.ancestors.map(({ name }) => name).join(' › '))}</li>`,
  );
  return {
    title: `${visit.say('search')}: ${term}`,
    main: html`<h1 class="headline"><q>${term}</q></h1>
      ${cards.length > 0 ? html`<ul class="grid small">${cards}</ul>` : html`<p class="lead">${visit.say('nothing')}</p>`}`,
  };
}

/** By the key of the product or of one variant. The slug is there for people to read. */
export function productHref(
  { href }: Visit,
  product: { referenceKey?: string | null; slug?: string | null },
  variantKey?: string,
): string {
  const key = encodeURIComponent(variantKey ?? product.referenceKey ?? '');
  return `${href('/-/product')}/${key}/${encodeURIComponent(product.slug ?? '')}`;
}

export function priceTag(
  { money }: Visit,
  offer: { price?: number | null; oldPrice?: number | null },
): Html | false {
  const { price, oldPrice } = offer;
  if (price == null) return false;
  if (oldPrice == null || oldPrice <= price) return html`${money(price)}`;
  return html`<ins>${money(price)}</ins> <del>${money(oldPrice)}</del>`;
}

export async function productPage(
  rootline: Rootline,
  visit: Visit,
  key: string,
): Promise<Page | undefined> {
  const { productByReferenceKey: product } = await rootline.query(
    ProductPageDocument,
    { key },
    visit.reader,
  );
  if (!product) return undefined;
  const chosen = product.variants.find(({ referenceKey }) => referenceKey === key) ?? product;
  const variants = product.variants.map((variant) => {
    const label = variant.attributes.flatMap(({ valueLabels }) => valueLabels).join(' · ');
    const href = productHref(visit, product, variant.referenceKey);
    return html`<a href="${href}" aria-current="${String(variant === chosen)}">${label}</a>`;
  });
  const facts = product.attributes.map(
    ({ label, valueLabels }) => html`<dt>${label}</dt><dd>${valueLabels.join(', ')}</dd>`,
  );
  return {
    title: product.name,
    canonical: productHref(visit, product),
    main: html`<article class="product">
      ${picture(chosen.image, true)}
      <div>
        <h1>${product.name}</h1>
        <p class="lead">${priceTag(visit, chosen)}</p>
        <div class="variants">${variants}</div>
        <dl>${facts}</dl>
      </div>
    </article>`,
  };
}

/** One file for all editions. Past 50,000 addresses, a sitemap must be split. */
export async function sitemap(
  rootline: Rootline,
  origin: string,
  editions: Edition[],
): Promise<string> {
  const urls: Html[] = [];
  for (const edition of editions) {
    let after: string | null | undefined;
    do {
      const { categories }: SitemapQuery = await rootline.query(
        SitemapDocument,
        { after },
        edition,
      );
      for (const { path } of categories.nodes) {
        urls.push(html`<url><loc>${origin + hrefIn(edition, path)}</loc></url>`);
      }
      after = categories.pageInfo.hasNextPage ? categories.pageInfo.endCursor : null;
    } while (after);
  }
  return html`<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">${urls}</urlset>`.text;
}
