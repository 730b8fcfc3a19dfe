import {
  CategoryPageDocument,
  type CategoryPageQuery,
  type FacetsFragment,
  type ListedTileFragment,
} from './generated/operations.js';
import { html, type Html } from './html.js';
import { card, type Page, picture } from './layout.js';
import { priceTag, productHref } from './other-pages.js';
import type { Rootline } from './rootline.js';
import type { Visit } from './visit.js';

const PAGE_SIZE = 12;
const SORTS = ['CURATED', 'NEWEST', 'PRICE_ASC', 'PRICE_DESC'] as const;

/** Reads a query string such as `?f.color=red&f.color=navy&sale=1&sort=NEWEST&page=2`. */
function readListing(query: URLSearchParams) {
  const attributes = [...new Set(query.keys())]
    .filter((key) => key.startsWith('f.'))
    .map((key) => ({ name: key.slice(2), include: query.getAll(key) }));
  const page = query.get('page') ?? '';
  return {
    where: { attributes, isSale: query.has('sale') || null },
    isFiltered: attributes.length > 0 || query.has('sale'),
    sort: SORTS.find((sort) => sort === query.get('sort')) ?? 'CURATED',
    page: /^[1-9]\d{0,5}$/.test(page) ? Number(page) : 1,
  };
}

/** The page at a path, the address that it has moved to, or undefined where there is none. */
export async function categoryPage(
  rootline: Rootline,
  visit: Visit,
  path: string,
): Promise<Page | string | undefined> {
  const { url, href, say } = visit;
  const { where, isFiltered, sort, page } = readListing(url.searchParams);
  const caption = ['brand', 'color', ...where.attributes.map(({ name }) => name)];
  const { byPath: category } = await rootline.query(
    CategoryPageDocument,
    { path, where, sort, caption, first: PAGE_SIZE, offset: (page - 1) * PAGE_SIZE },
    visit.reader,
    // An answer for a former path is purged by any change: a new category may take that path.
    ({ byPath }) =>
      byPath && href(byPath.path) === url.pathname
        ? byPath.alternates.map((each) => each.path)
        : undefined,
  );
  if (!category) return undefined;
  if (href(category.path) !== url.pathname) return href(category.path) + url.search;
  const { totalCount, tiles } = category.products;
  if (page > 1 && tiles.length === 0) return undefined;

  const sortLinks = SORTS.map((each) =>
    choice(visit.withParameter('sort', each === 'CURATED' ? [] : [each]), each === sort, say(each)),
  );
  return {
    title: category.seoTitle ?? category.name,
    description: category.seoDescription,
    alternates: category.alternates,
    canonical:
      isFiltered || sort !== 'CURATED'
        ? undefined
        : url.pathname + (page > 1 ? `?page=${page}` : ''),
    main: html`${heading(visit, category)}
      <div class="listing">
        <details class="filters" ${isFiltered && 'open'}>
          <summary>${say('filters')}</summary>
          ${facets(visit, category.filters)}
          ${isFiltered && html`<a class="reset" href="${url.pathname}">${say('reset')}</a>`}
        </details>
        <section aria-label="${say('products')}">
          <div class="toolbar">
            <p>${say('products')}: <b>${totalCount}</b></p>
            <nav aria-label="${say('sort')}">${sortLinks}</nav>
          </div>
          <ul class="grid">${tiles.map((each) => tile(visit, each))}</ul>
          ${totalCount === 0 && html`<p class="lead">${say('nothing')}</p>`}
          ${pageLinks(visit, page, Math.ceil(totalCount / PAGE_SIZE))}
        </section>
      </div>`,
  };
}

function heading(visit: Visit, category: NonNullable<CategoryPageQuery['byPath']>): Html {
  const { name, description, ancestors, children } = category;
  // A hidden ancestor has no page.
  const crumbs = ancestors
    .filter(({ isHidden }) => !isHidden)
    .map((above) => html`<a href="${visit.href(above.path)}">${above.name}</a>`);
  return html`<div class="heading">
    <div>
      <nav class="crumbs" aria-label="${visit.say('breadcrumb')}"><a href="${visit.href()}">My Shop</a>${crumbs}</nav>
      <h1>${name}</h1>
      ${description && html`<p class="lead">${description}</p>`}
    </div>
    <div class="children">${children.map((child) => card(visit, child))}</div>
  </div>`;
}

/** Links and not a form, so the shop needs no script. Crawlers are kept out of their combinations. */
function choice(href: string, isChosen: boolean, label: Html | string): Html {
  return html`<a href="${href}" rel="nofollow" aria-current="${String(isChosen)}">${label}</a>`;
}

function facets(visit: Visit, { attributes, saleCount }: FacetsFragment): Html {
  const toggle = (name: string, value: string, isSelected: boolean, label: Html) => {
    const others = visit.url.searchParams.getAll(name).filter((each) => each !== value);
    return choice(
      visit.withParameter(name, isSelected ? others : [...others, value]),
      isSelected,
      label,
    );
  };
  const groups = attributes
    .filter(({ values }) => values.length > 0)
    .map(({ name, label, values }) => {
      const links = values.map(({ value, label, color, isSelected, productCount }) => {
        const swatch =
          color &&
          html`<svg viewBox="0 0 2 2" aria-hidden="true"><circle cx="1" cy="1" r="1" fill="${color}" /></svg>`;
        return toggle(
          `f.${name}`,
          value,
          isSelected,
          html`${swatch}${label} <small>${productCount}</small>`,
        );
      });
      return html`<section><h2>${label}</h2>${links}</section>`;
    });
  const isSale = visit.url.searchParams.has('sale');
  const sale = toggle('sale', '1', isSale, html`${visit.say('sale')} <small>${saleCount}</small>`);
  return html`${groups}${(saleCount > 0 || isSale) && html`<section>${sale}</section>`}`;
}

/** It shows and links to the variant that met the filter, which need not be the cheapest. */
function tile(
  visit: Visit,
  { product, variant, image, price, oldPrice }: ListedTileFragment,
): Html {
  const caption = (variant ?? product).attributes.flatMap(({ valueLabels }) => valueLabels);
  const hasDearer = price != null && price < (product.priceRange?.max ?? 0);
  return html`<li>
    <a class="card" href="${productHref(visit, product, variant?.referenceKey)}">
      ${picture(image)} <b>${product.name}</b> <small>${caption.join(' · ')}</small>
      <span>${hasDearer && visit.say('from')} ${priceTag(visit, { price, oldPrice })}</span>
      ${product.isNew && html`<mark>${visit.say('new')}</mark>`}
    </a>
  </li>`;
}

function pageLinks(visit: Visit, current: number, last: number): Html | false {
  const near = [1, current - 2, current - 1, current, current + 1, current + 2, last];
  const pages = [...new Set(near.filter((page) => page >= 1 && page <= last))];
  const links = pages.map((page, index) => {
    const href = visit.withParameter('page', page > 1 ? [String(page)] : []);
    const gap = page > (pages[index - 1] ?? 0) + 1 && html`<span>…</span>`;
    return html`${gap}<a href="${href}" aria-current="${page === current ? 'page' : 'false'}">${page}</a>`;
  });
  return last > 1 && html`<nav class="pages" aria-label="${visit.say('pages')}">${links}</nav>`;
}
