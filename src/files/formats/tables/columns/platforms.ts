import type { CategoryField, ProductField } from './column-names.js';
import type { NameLists } from './likely-names.js';

/** What sets one platform's exports apart. Its names win over the usual ones. */
export interface Platform {
  readonly name: string;
  /** It is known by any of these. `a + b` needs both headers. */
  readonly marks: string;
  readonly categories?: NameLists<CategoryField>;
  /** With these, the platform's tables hold products. */
  readonly products?: NameLists<ProductField>;
  /** By the attribute that they give. */
  readonly attributes?: Readonly<Record<string, string>>;
  /** Headers that mean something else there. */
  readonly ignored?: string;
  /** Categories above the shop's own, which have no page. */
  readonly roots?: readonly string[];
  readonly stepSeparator?: string;
  /** Those that may stand between a product's categories. The first that occurs is meant. */
  readonly listSeparators?: readonly string[];
  /** It writes `&amp;` for `&` in names. */
  readonly writesEntities?: boolean;
  /** Beside a name, `path` leads to the parent. */
  readonly hasParentPaths?: boolean;
  /** A row with no name is a variant of the product above. */
  readonly continuesRows?: boolean;
  /** A product's first row is its own, and lists its options' values with ";" between. */
  readonly hasProductRows?: boolean;
}

/** Magento shows no page for its root. Paths with "/" lose it in any table. */
export const MAGENTO_ROOT = 'Default Category';

const PRESTASHOP = {
  name: 'PrestaShop',
  roots: ['Home', 'Root', 'Accueil', 'Racine', 'Inicio', 'Startseite', 'Strona główna'],
  writesEntities: true,
};

/** WooCommerce exports in the shop's language. */
const WOO_VISIBILITY = `visibilité dans le catalogue, visibilidad en el catálogo, visibilidade no catálogo,
  visibilità nel catalogo, zichtbaarheid in catalogus, widoczność w katalogu, видимость в каталоге,
  видимість у каталозі`;

export const PLATFORMS: readonly Platform[] = [
  {
    name: 'Loyverse',
    marks: 'handle + sold by weight, handle + vendido por peso',
    products: { group: 'handle', slug: 'handle', sku: 'sku, ref' },
    stepSeparator: '>',
    listSeparators: [],
  },
  {
    name: 'Shopify',
    marks: `handle + variant price, handle + variant sku, handle + option1 value,
      url handle + option1 value, handle + body (html)`,
    products: {
      group: 'handle, url handle',
      slug: 'handle, url handle',
      sku: 'variant sku',
      price: 'variant price',
      oldPrice: 'variant compare at price',
      category: 'product category, standardized product type, category, type, product type',
      image: 'image src, product image url, images src',
      variantImage: 'variant image, variant image url',
      isAvailable: 'published, published on online store, status',
      quantity: 'variant inventory qty, inventory quantity',
      stockTracker: 'variant inventory tracker, inventory tracker, inventory management',
      allowsBackorder:
        'variant inventory policy, inventory policy, continue selling when out of stock',
    },
    ignored: 'id',
    stepSeparator: '>',
    listSeparators: [],
    writesEntities: true,
  },
  {
    name: 'Medusa',
    marks: 'product handle + variant title, product handle + variant sku',
    products: {
      group: 'product handle',
      slug: 'product handle',
      sku: 'variant sku',
      variantId: 'variant id',
      name: 'product title',
      image: 'product thumbnail, product image 1 url, image 1 url',
      category: 'product category 1 name, product collection title, product type',
    },
    ignored: 'product id, variant title',
  },
  {
    name: 'Vendure',
    marks: 'optionGroups + optionValues',
    products: {
      optionName: 'optionGroups',
      optionValue: 'optionValues',
      features: 'facets, variantFacets',
      image: 'assets',
      variantImage: 'variantAssets',
    },
    continuesRows: true,
  },
  {
    name: 'commercetools',
    marks: 'productType + variantId',
    products: { priceList: 'prices', sku: 'sku', group: 'key' },
    ignored: 'id, variantId, productType',
    stepSeparator: '>',
    listSeparators: [';'],
    continuesRows: true,
  },
  {
    name: 'Magento',
    marks: 'attribute_set_code, product_online, store_view_code + sku',
    products: { image: 'base_image' },
    stepSeparator: '/',
    listSeparators: [','],
    writesEntities: true,
  },
  { name: 'Magento', marks: 'children_data', roots: ['1'], writesEntities: true },
  {
    name: 'Magento',
    marks: 'is_anchor, include_in_menu, display_mode, parent_id + product_count + level',
    hasParentPaths: true,
    writesEntities: true,
  },
  {
    name: 'WooCommerce',
    marks: `visibility in catalog, is featured? + sku, attribute 1 name, sichtbarkeit im katalog,
      ${WOO_VISIBILITY}`,
    products: {
      image: 'images, bilder',
      visibility: WOO_VISIBILITY,
      parent: 'superior, ascendente, genitore, hoofd, nadrzędny, родительский, батьківський',
      categories: 'categorie, категории',
    },
    stepSeparator: '>',
    listSeparators: [','],
    writesEntities: true,
  },
  {
    name: 'WooCommerce',
    marks: 'menu_order, parent + count, parent + display, term_id, permalink + price_html',
    writesEntities: true,
  },
  {
    name: 'BigCommerce',
    marks: 'parent_id + is_visible + url, parent_id + custom_url.url, tree_id + url.path',
    categories: { url: 'url, custom_url.url, url.path' },
    writesEntities: true,
  },
  {
    ...PRESTASHOP,
    marks: 'categories (x y z), price tax excluded, price tax included, tax rules id',
    products: {
      price: 'price tax included, price tax excluded, price tax excluded or price tax included',
      categories: 'categories (x y z)',
      image: 'image urls (x y z)',
      discountAmount: 'discount amount',
      discountPercent: 'discount percent',
      saleFrom: 'discount from (yyyy-mm-dd)',
      saleUntil: 'discount to (yyyy-mm-dd)',
      isAvailable: 'active (0/1), available for order (0 = no 1 = yes)',
      features: 'feature (name:value:position), feature (name:value:position:customized)',
    },
    ignored: 'out of stock, unit price, out of stock action',
    listSeparators: ['|', ';', ','],
  },
  { ...PRESTASHOP, marks: 'root category (0/1), active (0/1), url rewritten, link_rewrite' },
  {
    name: 'Shopware',
    marks: 'product_number + price_gross, product_number + price_net, ordernumber + mainnumber',
    products: {
      sku: 'product_number, ordernumber',
      group: 'mainnumber',
      price: 'price_gross, price_EK',
      image: 'cover_media_url',
      isStockTracked: 'is_closeout, laststock',
    },
    listSeparators: ['|'],
  },
  {
    name: 'Odoo',
    marks: `categ_id, categ_id/id, public_categ_ids, public_categ_ids/id, default_code,
      internal reference + sales price, product category + sales price`,
    products: {
      sku: 'default_code, internal reference',
      price: 'list_price, lst_price, sales price, public price',
      categories: 'public_categ_ids, website product category, ecommerce categories',
      category: 'categ_id, product category',
      categoryIds: `public_categ_ids/id, website product category/external id, categ_id/id,
        product category/external id`,
      isAvailable: 'active, sale_ok, can be sold, is_published, website_published',
    },
    ignored: 'standard_price, cost, color',
    continuesRows: true,
  },
  {
    name: 'Wix',
    marks: 'handleId + fieldType',
    products: {
      group: 'handleId',
      categories: 'collection',
      inStock: 'inventory',
      surcharge: 'surcharge',
      discountMode: 'discountMode',
      discountAmount: 'discountValue',
    },
    stepSeparator: '>',
    listSeparators: [';'],
    hasProductRows: true,
  },
  {
    name: 'Squarespace',
    marks: 'variant id [non editable], product page + product url + hosted image urls',
    products: { slug: 'product url', image: 'hosted image urls', inStock: 'stock' },
    ignored: 'product id [non editable], variant id [non editable]',
    stepSeparator: '/',
    listSeparators: [','],
    continuesRows: true,
  },
  {
    name: 'a Heureka feed',
    marks: 'categorytext + price_vat, productname + price_vat',
    products: { price: 'price_vat', group: 'itemgroup_id' },
    stepSeparator: '|',
    listSeparators: [],
  },
  {
    name: 'a Google Merchant or Meta feed',
    marks: `id + item_group_id, id + google_product_category, id + fb_product_category,
      id + title + image_link + price, id + title + product_type + price`,
    products: {
      group: 'item_group_id',
      category: 'product_type, google_product_category, fb_product_category',
      quantity: 'quantity_to_sell_on_facebook',
    },
    attributes: { pattern: 'pattern', age_group: 'age_group', condition: 'condition' },
    stepSeparator: '>',
    listSeparators: [],
    writesEntities: true,
  },
];
