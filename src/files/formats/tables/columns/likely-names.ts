import type { CategoryField, ProductField } from './column-names.js';

// Headers that are likely to mean a field, best first, and do if the column's values suit it. They
// are also compared without remarks in brackets and without the filler words below, so `parent`
// covers `CategoryParent` and `Parent (optional)`.

/** Names with commas between. */
export type NameLists<Field extends string> = Readonly<Partial<Record<Field, string>>>;

const NAME = `name rendered, title rendered, name value, name language, display name, nombre, nome,
  naam, navn, namn, nazwa, název, nimi, nama, adı, isim, titre, título, titolo, libellé,
  désignation, название, наименование, заголовок, имя, назва, 名称, 名前, 이름, tên, ad, ismi, başlık, judul,
  tytuł, denumire, nume, név, megnevezés, naziv, pavadinimas, nosaukums, názov, найменування, όνομα,
  denominación, denominazione, intitulé, 名稱, 标题, الاسم, ชื่อ`;
const ID = 'unique id, id oid, identifier, uuid, uid, guid, pk, ид, 编号';
const IMAGE = `image, image url, image src, image link, image path, image original, images,
  images src, images url, images uri, image urls, main image, featured image, featured image url, image 1,
  image 1 url, image 1 src, img, img url, picture, picture url, photo, photo url, cover, imgs main url, thumbnail,
  thumbnail url, bild, imagen, imagem, foto, immagine, изображение, изображения, зображення, фото,
  картинка, imágenes, imagens, immagini, url imagen, imagen url, url imagem, imagem url, afbeelding,
  kuva, obraz, zdjęcie, obrázek, resim, görsel, gambar, hình ảnh, 图片, 画像`;
const SLUG = 'slug current, url slug, url key, url rewritten, link rewrite, friendly url';
const ACTIVE = `active, enabled, published, is active, is enabled, is published, status, state,
  online, live, actif, activo, ativo, attivo, actief, aktywny, estado, estatus, statut, активен,
  активность, опубликован, статус, publié, publicado, pubblicato, gepubliceerd, opublikowany,
  opublikowano, wyświetlany, wyświetlane, aktivní, aktif, durum, durumu, activa, ativa, situação, stato`;
const INACTIVE = `disabled, is disabled, inactive, is inactive, deleted, is deleted, archived,
  is archived, draft, is draft`;
const CATEGORY = `categoría, catégorie, kategoria, kategori, категория, категорія, раздел, 分类,
  カテゴリ, カテゴリー, 카테고리, danh mục, warengruppe, rubrik, kategória, kategorija, kategooria,
  κατηγορία, rubro, familia, famille, rayon, artikelgruppe, produktgruppe, группа, група, 类别, 类目,
  分類, 類別, الفئة, التصنيف, หมวดหมู่`;
/** The price itself, in one word. */
export const PRICE_WORDS = `price, preis, prix, precio, preço, prezzo, prijs, pris, cena, hinta, fiyat,
  fiyatı, harga, giá, preț, ár, kaina, cijena, цена, ціна, стоимость, τιμή, 价格, 價格, 価格, 单价, 售价,
  가격, السعر, ราคา`;
const PATH = `category path, full path, path name, path names, name path, full name, complete name,
  breadcrumb, breadcrumbs, breadcrumbs name, hierarchy, category hierarchy, category tree,
  category text, taxonomy`;

export const CATEGORY_FILLERS = `category categories cat product item taxon term node group class
  collection department section menu kategorie categoria categorie kategoria kategori категории the
  of de la del da do di kategorii категорії категория categorias categ ctg danh mục`;

export const LIKELY_CATEGORY_NAMES: NameLists<CategoryField> = {
  id: `${ID}, cid, catid, number, no, nr, nummer, código, код`,
  name: `${NAME}, text, caption, catname, cname, categories, ${CATEGORY}, department, collection,
    product category, product group, product line`,
  parent: `parent id id, parent external id, parent id oid, parent oid, id parent, parent uid,
    parent uuid, parent ref, parent reference, parent handle, parent slug, parent title, pid,
    parentcat, parent pk, parent cid, parent no, parent number, parent obj id, parent data id, child of, is child to, belongs to, father, father id,
    padre, id padre, padre id, pai, id pai, pai id, parente, genitore, ouder, rodzic, nadrzędna,
    eltern id, vater id, übergeordnet, родитель, родительская категория, id родителя, 父级, 父id,
    родительская, id родительской, батьківська, номер родителя, mère, superior, madre, üst, üst id,
    induk, id induk, nadřazená, rodič, id rodzica, hoofdcategorie, 上级id, 上级分类, 父分类, 親カテゴリ`,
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
    sequence, rank, orden, ordem, ordre, posición, порядок, pozycja, posizione,
    posição, sıra, urutan, сортировка, 排序`,
  isActive: ACTIVE,
  isInactive: INACTIVE,
  isVisible: 'displayed, show in menu, in menu, is in menu, show in navigation, visibility',
  isHidden: 'hide from nav, hide in menu, is internal',
};

export const PRODUCT_FILLERS = `product item article artikel produkt produit producto produto
  prodotto goods variant товара на товар the of de del do du di da la prod produits productos
  produtos produktu produk barang artículo articolo ürün urun termék produs товару sản phẩm pricing details basic info information`;

export const LIKELY_PRODUCT_NAMES: NameLists<ProductField> = {
  id: `${ID}, productid, pid, object id, uniq id, external id, prod id, offer id, ид товара,
    id product, id producto, id produto, id produit, id produk, id prodotto`,
  sku: `sku id, sku code, internal reference, interne referenz, référence interne, seller sku, number, no, nr, art nr, ref, référence, referencia, código,
    codice, kod, part number, style code, stock code, артикул, код, 商品コード, 商品编号, asin,
    ugs, cod, kode, kodu, stok kodu, indeks, symbol, codigo sku, clave, artikelnr, mã, 品番, 货号`,
  name: `${NAME}, item, article, artikel, produkt, produit, producto, produto, prodotto, pname,
    prod name, товар, 商品名, 商品名称, 상품명, ürün adı, stok adı, nama produk, tên sản phẩm, ürün, urun, barang,
    artículo, artikelnamn, produktnamn, produktnavn, varenavn, productnaam, artikelnaam, terméknév, art bez, artikelbezeichnung, produktbezeichnung, 产品名称, 品名, اسم المنتج`,
  parent: 'parent code, parent key, parent reference, master sku, master id, variant of',
  group: 'item group id, parent group id',
  slug: `slug, handle, url handle, ${SLUG}`,
  url: 'url, uri, link, link href, permalink, page url, href, ссылка',
  image: IMAGE,
  imageAlt: 'image alt, image alt text, images alt',
  categories: `categories name, categories title, category names, catégories, categorías, taxons,
    категории, категорії, categorieën, kategorier, kategoriler`,
  category: `category name, category title, ${PATH}, ${CATEGORY}, categories slug, category slug,
    collection, collection title, collections, department, product group, google product category,
    nombre categoría, categoría nombre, nome categoria, categoria nome, nom catégorie, kategori adı,
    nazwa kategorii, nama kategori, kategoriename, название категории, название группы, назва групи,
    商品分类, 分类名称, cat name, cat`,
  categoryIds: `category id, category ids, categories id, id category, cat id, category key,
    category keys, category code, category id oid, kategorie id, categoria id, id categoria,
    id catégorie, catégorie id, id kategori, kategori id, id kategorii, kategoria id, id категории,
    группы ид`,
  price: `price gross, gross price, price incl vat, price inc vat, price vat, price tax incl,
    price tax included, selling price, sell price, sales price, retail price, unit price,
    current price, final price, actual price, price amount, price value, price current, base price,
    offers price, verkaufspreis, vk, vk brutto, bruttopreis, preis brutto, cena brutto, prix ttc,
    prix de vente, prix vente, precio venta, precio de venta, pvp, preço venda, preço de venda,
    valor venda, prezzo vendita, verkoopprijs, salgspris, utpris, utpris inkl moms, satış fiyatı, satış fiyatı 1, цены цена цена за единицу, harga jual, giá bán, цена продажи,
    розничная цена, базовая цена, tarif régulier, precio normal, preço normal, reguliere prijs,
    prezzo di listino, ${PRICE_WORDS}, price per unit, price each, einzelpreis, stückpreis,
    prix unitaire, precio unitario, precio unidad, preço unitário, prezzo unitario, preț unitar, birim fiyat,
    valor unitário, valor, tarif, price net, net price, price excl vat, price tax excl, price tax excluded,
    utpris exkl moms`,
  priceInCents: 'price cents, price in cents, price cent amount, price minor',
  salePrice: `discount price, discounted price, price after discount, offer price, promo price,
    promotional price, reduced price, aktionspreis, sonderpreis, precio oferta, preço promocional,
    tarif promo, prix promo, precio promo, precio rebajado, prezzo in offerta, prezzo scontato, actieprijs,
    cena promocyjna, indirimli fiyat, harga diskon, акционная цена, цена распродажи, цена со скидкой`,
  isOnSale: 'on sale, is on sale',
  oldPrice: `original price, list price, previous price, was price, price old, compare price,
    price before discount, msrp, mrp, rrp, uvp, старая цена, стара ціна, precio anterior,
    precio original, preço antigo, preço original, preço anterior, ancien prix, prix barré,
    alter preis, eski fiyat, stara cena`,
  salePeriod: 'sale price effective date',
  currency:
    'price currency, price currency code, currency id, offers price currency, moneda, price info currency code',
  inStock: `availability, stock status, availability status, inventory status, is in stock,
    offers availability, available for sale, disponibles para la venta, verfügbarkeit, lieferbar, disponible, disponibilité,
    disponibilidad, наличие, в наличии, наявність, в наявності, en stock, en inventario, em estoque,
    disponível, disponibilidade, disponibile, disponibilità, op voorraad, dostępność, w magazynie,
    stok durumu`,
  isSoldOut: 'sold out, is sold out, out of stock, is out of stock, ausverkauft, agotado',
  quantity: `stock, total stock, stock quantity, stock qty, stock count, stock level, stock on hand,
    units in stock, count in stock, quantity in stock, inventory, inventory quantity,
    inventory qty, inventory count, inventory level, current stock, available quantity,
    quantity available, quantity on hand, qty available, on hand, quantity, qty, bestand,
    lagerbestand, lagersaldo, varastosaldo, stoc, készlet, aktuellt lager, existencias, estoque, quantité, cantidad, stok, остаток, количество, 库存, 在庫,
    quantidade, quantidade estoque, qtd, quantità, giacenza, voorraad, inventario, existencia,
    stock actual, menge, ilość, stan magazynowy, skladem, güncel stok, stok adedi, stok miktarı,
    adet, miktar, envanter, jumlah, số lượng, tồn kho, запасы, кількість, залишок, 在庫数, 재고`,
  isStockTracked:
    'track inventory, manage inventory, manage stock, track stock, seguir el inventario',
  allowsBackorder:
    'allow backorder, allow backorders, backorders allowed, backorderable, inventory backorderable',
  isAvailable: ACTIVE,
  isUnavailable: `${INACTIVE}, discontinued, is discontinued, hidden, is hidden, unavailable`,
  firstLiveAt: 'published at, date added',
};

/** Headers that may stand for a product's category, if nothing else does and their values repeat. */
export const GROUPING_NAMES = `type, product type, item type, kind, group, item group, family, product family,
  section, product line, genre, product, typ, produkttyp, gruppe, tipo, tipo de producto, tipo producto,
  tipo de produto, tipologia, grupo, gruppo, línea, linha, sección, seção, reparto, type de produit,
  gamme, soort, groep, rodzaj, grupa, tür, grup, jenis, loại, тип, тип товара, вид`;

/** By the attribute that they give. */
export const LIKELY_ATTRIBUTE_NAMES: Readonly<Record<string, string>> = {
  brand: `brand, brand name, vendor, manufacturer, manufacturer name, marke, hersteller, marca,
    marque, бренд, производитель, виробник, merk, merek, marka, producent, výrobce, fabricante,
    thương hiệu, 品牌, ブランド, 브랜드`,
  color:
    'color, colour, colors, colours, farbe, couleur, colore, cor, kleur, цвет, колір, kolor, renk, warna',
  size: 'size, sizes, größe, taille, talla, taglia, tamanho, maat, размер, розмір, rozmiar, beden',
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
    main, macro category, macro categoria, primary category, first category, first level category, hauptkategorie, categoría principal,
    catégorie principale, categoria principale, hoofdcategorie, kategoria główna, ana kategori,
    главная категория, основная категория, головна категорія, 一级分类, 一级类目, 大分類, 대분류`,
  `category, category group, product category, kategorie, secondary category, second category,
    second level category, ${CATEGORY}`,
  `subcategory, product subcategory, child category, minor category, third category,
    third level category, unterkategorie, subcategoría, sous-catégorie, sottocategoria,
    podkategoria, подкатегория, підкатегорія, alt kategori, subkategori, subcategorie, subrubro,
    subfamilia, sous-famille, subcategory 1, sub 1, подраздел, подгруппа, subgrupo,
    untergruppe, underkategori, 二级分类, 二级类目, 中分類, 중분류`,
  `sub-subcategory, unter-unterkategorie, fourth category, fourth level category, leaf category,
    subcategory 2, sub 2, под-подкатегория, sub-subcategoría, sous-sous-catégorie, 三级分类, 三级类目,
    小分類, 소분류`,
  'subcategory 3, sub 3, fifth category, fifth level category',
];

/** As `L2 name`, `category level 2` or `2 level category`, in words with one space between. */
export const NUMBERED_LEVEL =
  /^(?:product )?(?:(?:category|cat|group|level|lvl|l|tier|nivel|niveau|livello|[ck]ategori[ae]?|уровень|категория) )+(?:name )?(\d)(?: category)?(?: name)?$/;
