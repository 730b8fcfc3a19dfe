// The rules of products, one product at a time and on the data of a file, with no index.

const DAY_MS = 86_400_000;

export function productModel({ shops: [shop], products }, countryCode, day) {
  const { categories, newProductDays = 28 } = shop;
  const byId = (id) => categories.find((category) => category.id === id);
  const childrenOf = (id) => categories.filter(({ parentId = 0 }) => parentId === id);
  const isActive = (category) =>
    !category ||
    (!category.countries?.some((own) => own.countryCode === countryCode && !own.isActive) &&
      isActive(byId(category.parentId)));
  const activeChildren = (id) => childrenOf(id).filter(isActive);
  const isVisible = (category) => category.isVisible !== false;
  const inTreeOrder = (id) => activeChildren(id).flatMap((each) => [each, ...inTreeOrder(each.id)]);

  const priceOf = ({ prices = [] }) =>
    prices.find((each) => each.countryCode === countryCode) ??
    prices.find((each) => !each.countryCode);
  const isOffered = (product) =>
    product.isAvailable !== false && (!product.prices?.length || Boolean(priceOf(product)));
  const isSale = (product) => priceOf(product)?.price < priceOf(product)?.oldPrice;
  const launch = (product) => Date.parse(product.firstLiveAt) / DAY_MS;
  const isNew = (product) => product.isNew === true || day - launch(product) < newProductDays;
  const valuesOf = (product, name) => [
    ...new Set([product, product.master].flatMap((each) => each?.attributes?.[name] ?? [])),
  ];
  const meets = (product, { name, include, exclude }) =>
    (!include?.length || valuesOf(product, name).some((value) => include.includes(value))) &&
    !valuesOf(product, name).some((value) => exclude?.includes(value));

  const allSets = categories.flatMap((category) => category.productSets ?? []);
  const chainOf = (set) =>
    set
      ? [set, ...chainOf(allSets.find((each) => each.productSetId === set.referencedProductSetId))]
      : [];
  const hasCriteria = (set) =>
    set.isNew || set.attributes?.some(({ include, exclude }) => include?.length || exclude?.length);
  const saleOf = (category) =>
    category && (category.properties?.[0]?.value ?? saleOf(byId(category.parentId)));

  function holds(category, product) {
    const chains = (category.productSets ?? []).map(chainOf);
    const isListed = (list) => chains.flat().some((set) => set[list]?.includes(product.id));
    const fits = (set) =>
      (!set.isNew || isNew(product)) && (set.attributes ?? []).every((c) => meets(product, c));
    return (
      (isListed('includeProductIds') ||
        chains.some((chain) => chain.some(hasCriteria) && chain.every(fits))) &&
      !isListed('excludeProductIds') &&
      saleOf(category) !== (isSale(product) ? 'NoSale' : 'Sale')
    );
  }
  const holdsBelow = (category, product) =>
    holds(category, product) ||
    activeChildren(category.id).some((child) => isVisible(child) && holdsBelow(child, product));

  const passes = (product, where) =>
    (where.minPrice == null || priceOf(product)?.price >= where.minPrice) &&
    (where.maxPrice == null || priceOf(product)?.price <= where.maxPrice) &&
    (where.isSale == null || isSale(product) === where.isSale) &&
    (where.isNew == null || isNew(product) === where.isNew) &&
    (where.attributes ?? []).every((condition) => meets(product, condition));

  const offered = products.filter(isOffered).sort((a, b) => a.id - b.id);
  const matching = (category, where, includeDescendants) =>
    offered.filter(
      (product) =>
        passes(product, where) && (includeDescendants ? holdsBelow : holds)(category, product),
    );

  function listing(category, where, includeDescendants, sort) {
    const pin = ({ id }) => category.pinnedProductIds?.indexOf(id) ?? -1;
    const key = {
      CURATED: (product) => (pin(product) < 0 ? NaN : pin(product)),
      ID: () => 0,
      PRICE_ASC: (product) => +priceOf(product)?.price,
      PRICE_DESC: (product) => -priceOf(product)?.price,
      NEWEST: (product) => -launch(product),
    }[sort];
    const found = matching(category, where, includeDescendants);
    return [
      ...found.filter((each) => !Number.isNaN(key(each))).sort((a, b) => key(a) - key(b)),
      ...found.filter((each) => Number.isNaN(key(each))),
    ].map(({ id }) => id);
  }

  function filters(category, where, includeDescendants) {
    const under = (change) => matching(category, { ...where, ...change }, includeDescendants);
    const prices = under({ minPrice: null, maxPrice: null }).flatMap(
      (product) => priceOf(product)?.price ?? [],
    );
    return {
      attributes: (category.supportedFilterGroups ?? []).map((name) => {
        const attributes = where.attributes?.filter((condition) => condition.name !== name);
        const all = under({ attributes }).flatMap((product) => valuesOf(product, name));
        const values = [...new Set(all)]
          .sort()
          .map((value) => ({ value, productCount: all.filter((each) => each === value).length }))
          .sort((a, b) => b.productCount - a.productCount);
        return { name, values };
      }),
      price: prices.length > 0 ? { min: Math.min(...prices), max: Math.max(...prices) } : null,
      saleCount: under({ isSale: true }).length,
      newCount: under({ isNew: true }).length,
    };
  }

  const active = inTreeOrder(0);
  return {
    active,
    visible: active.filter(isVisible),
    matching,
    listing,
    filters,
    stockedChildren: (id) =>
      activeChildren(id).filter((each) => isVisible(each) && matching(each, {}, true).length > 0),
    product(id) {
      const product = offered.find((each) => each.id === id);
      if (!product) return null;
      return {
        price: priceOf(product)?.price ?? null,
        isSale: isSale(product),
        isNew: isNew(product),
        categories: active
          .filter((category) => isVisible(category) && holds(category, product))
          .map(({ id }) => ({ id })),
      };
    },
  };
}
