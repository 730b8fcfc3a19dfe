import type { CategoryField, ProductField } from './column-names.js';

// Headers that are likely to mean a field, best first, and do if the column's values suit it. They
// are also compared without remarks in brackets and without the filler words below, so `parent`
// covers `CategoryParent` and `Parent (optional)`.

/** Names with commas between. */
export type NameLists<Field extends string> = Readonly<Partial<Record<Field, string>>>;

const NAME = `name rendered, title rendered, name value, name language, display name, nombre, nome,
  naam, navn, namn, nazwa, název, nimi, nama, adı, isim, titre, título, titolo, libellé,
  désignation, название, наименование, заголовок, имя, назва, 名称, 名前, 이름, tên`;
const ID = 'unique id, id oid, identifier, uuid, uid, guid, ид';
const IMAGE = `image, image url, image src, image link, image path, image original, images,
  images src, images url, images uri, image urls, main image, featured image, featured image url, image 1,
  image 1 url, image 1 src, img, img url, picture, picture url, photo, photo url, cover, thumbnail,
  thumbnail url, bild, imagen, imagem, foto, immagine, изображение`;
const SLUG = 'slug current, url slug, url key, url rewritten, link rewrite, friendly url';
const ACTIVE = `active, enabled, published, is active, is enabled, is published, status, state,
  online, live, actif, activo, ativo, attivo, actief, aktywny, estado, statut, активен`;
const INACTIVE = `disabled, is disabled, inactive, is inactive, deleted, is deleted, archived,
  is archived, draft, is draft`;
const CATEGORY = `categoría, catégorie, kategoria, kategori, категория, категорія, раздел, 分类,
  カテゴリ, カテゴリー, 카테고리, danh mục, warengruppe, rubrik`;
const PATH = `category path, full path, path name, path names, name path, full name, complete name,
  breadcrumb, breadcrumbs, breadcrumbs name, hierarchy, category hierarchy, category tree,
  category text, taxonomy`;

export const CATEGORY_FILLERS = `category categories cat product item taxon term node group class
  collection department section menu kategorie categoria categorie kategoria kategori категории the
  of de la del`;

export const LIKELY_CATEGORY_NAMES: NameLists<CategoryField> = {
  id: `${ID}, cid, catid, number, no, nr, nummer, código, код`,
  name: `${NAME}, text, caption, catname, cname, categories, ${CATEGORY}, department, collection`,
  parent: `parent id id, parent external id, parent id oid, parent oid, id parent, parent uid,
    parent uuid, parent ref, parent reference, parent handle, parent slug, parent title, pid,
    parentcat, parent obj id, parent data id, child of, is child to, belongs to, father, father id,
    padre, id padre, padre id, pai, id pai, pai id, parente, genitore, ouder, rodzic, nadrzędna,
    eltern id, vater id, übergeordnet, родитель, родительская категория, id родителя, 父级, 父id`,
  idPath: 'id path, path id, path ids, path from root id, ancestors id, ancestor ids, ancestry',
  path: PATH,
  children: `children, children id, children ids, child ids, subcategories, subcategory ids,
    unterkategorien`,
  slug: `${SLUG}, seo keyword`,
  seoTitle: 'page title, seo meta title, meta tag title',
  seoDescription: 'seo meta description, meta tag description',
  image: `${IMAGE}, media url`,
  imageAlt: 'image alt, media alt',
  position: `menu order, display order, sort index, order index, sort number, sorting, ordering,
    sequence, rank, orden, ordem, ordre, posición, порядок`,
  isActive: ACTIVE,
  isInactive: INACTIVE,
  isVisible: 'displayed, show in menu, in menu, is in menu, show in navigation, visibility',
  isHidden: 'hide from nav, hide in menu, is internal',
};

export const PRODUCT_FILLERS = `product item article artikel produkt produit producto produto
  prodotto goods variant товара на товар the of de del do du`;

export const LIKELY_PRODUCT_NAMES: NameLists<ProductField> = {
  id: `${ID}, productid, pid, object id, uniq id, external id, prod id, offer id, ид товара`,
  sku: `sku id, sku code, internal reference, interne referenz, référence interne, seller sku, number, no, nr, art nr, ref, référence, referencia, código,
    codice, kod, part number, style code, stock code, артикул, код, 商品コード, 商品编号, asin`,
  name: `${NAME}, item, article, artikel, produkt, produit, producto, produto, prodotto, pname,
    prod name, товар, 商品名, 商品名称, 상품명, ürün adı, nama produk, tên sản phẩm`,
  parent: 'parent code, parent key, parent reference, master sku, master id, variant of',
  group: 'item group id, parent group id',
  slug: `slug, handle, url handle, ${SLUG}`,
  url: 'url, uri, link, link href, permalink, page url, href, ссылка',
  image: IMAGE,
  imageAlt: 'image alt, image alt text, images alt',
  categories: 'categories name, categories title, category names, catégories, categorías, taxons',
  category: `category name, category title, ${PATH}, ${CATEGORY}, categories slug, category slug,
    collection, collection title, collections, department, product group, google product category`,
  categoryIds: `category id, category ids, categories id, id category, cat id, category key,
    category keys, category code, category id oid, kategorie id, categoria id, id categoria`,
  price: `price gross, gross price, price incl vat, price inc vat, price vat, price tax incl,
    price tax included, selling price, sell price, sales price, retail price, unit price,
    current price, final price, actual price, price amount, price value, price current, base price,
    offers price, verkaufspreis, vk, vk brutto, bruttopreis, prix, prix ttc, prix de vente, precio,
    precio venta, preço, prezzo, prijs, pris, cena, hinta, fiyat, harga, giá, цена, ціна, 价格, 価格,
    가격, price net, net price, price excl vat, price tax excl, price tax excluded`,
  priceInCents: 'price cents, price in cents, price cent amount, price minor',
  salePrice: `discount price, discounted price, price after discount, offer price, promo price,
    promotional price, reduced price, aktionspreis, sonderpreis, precio oferta, preço promocional`,
  oldPrice: `original price, list price, previous price, was price, price old, compare price,
    price before discount, msrp, mrp, rrp, uvp, старая цена`,
  salePeriod: 'sale price effective date',
  currency:
    'price currency, price currency code, currency id, offers price currency, moneda, price info currency code',
  inStock: `availability, stock status, availability status, inventory status, is in stock,
    offers availability, available for sale, verfügbarkeit, lieferbar, disponible, disponibilité,
    disponibilidad, наличие, в наличии`,
  isSoldOut: 'sold out, is sold out, out of stock, is out of stock, ausverkauft, agotado',
  quantity: `stock, total stock, stock quantity, stock qty, stock count, stock level, stock on hand,
    units in stock, count in stock, quantity in stock, inventory, inventory quantity,
    inventory qty, inventory count, inventory level, current stock, available quantity,
    quantity available, quantity on hand, qty available, on hand, quantity, qty, bestand,
    lagerbestand, existencias, estoque, quantité, cantidad, stok, остаток, количество, 库存, 在庫`,
  isStockTracked: 'track inventory, manage inventory, manage stock, track stock',
  allowsBackorder:
    'allow backorder, allow backorders, backorders allowed, backorderable, inventory backorderable',
  isAvailable: ACTIVE,
  isUnavailable: `${INACTIVE}, discontinued, is discontinued, hidden, is hidden, unavailable`,
  firstLiveAt: 'published at, date added',
};

/** By the attribute that they give. */
export const LIKELY_ATTRIBUTE_NAMES: Readonly<Record<string, string>> = {
  brand: `brand, brand name, vendor, manufacturer, manufacturer name, marke, hersteller, marca,
    marque, бренд, производитель`,
  color: 'color, colour, colors, colours, farbe, couleur, colore, cor, kleur, цвет',
  size: 'size, sizes, größe, taille, talla, taglia, tamanho, maat, размер',
  material: 'material',
  gender: 'gender',
};

/**
 * The levels of a tree, from the top, where each has a column of its own name. A header that ends in
 * "name" counts too.
 */
export const LEVEL_NAMES = [
  'division, segment, super category, super department',
  'department, abteilung, departamento, section',
  `main category, master category, top category, top level category, root category, major category,
    main, primary category, first category, first level category, hauptkategorie, categoría principal`,
  `category, category group, product category, kategorie, secondary category, second category,
    second level category, ${CATEGORY}`,
  `subcategory, product subcategory, child category, minor category, third category,
    third level category, unterkategorie, subcategoría, sous-catégorie, sottocategoria,
    podkategoria, подкатегория, subcategory 1, sub 1`,
  `sub-subcategory, unter-unterkategorie, fourth category, fourth level category, leaf category,
    subcategory 2, sub 2`,
  'subcategory 3, sub 3, fifth category, fifth level category',
];

/** As `L2 name`, `category level 2` or `2 level category`, in words with one space between. */
export const NUMBERED_LEVEL =
  /^(?:product )?(?:(?:category|cat|group|level|lvl|l|tier|nivel|niveau|livello|categoria|categorie|уровень) )+(?:name )?(\d)(?: category)?(?: name)?$/;
