// The rules of products, one variant at a time and on the data of a file, with no index.

const DAY_MS = 86_400_000;

/** The product once for each variant, with all that the variant has or inherits. */
function variantsOf(product) {
  if (!product.variants?.length) return [product];
  return product.variants.map(({ referenceKey, attributes = {}, prices, isAvailable }) => ({
    ...product,
    variantKey: referenceKey,
    ownAttributes: attributes,
    prices: prices?.length ? prices : product.prices,
    isAvailable: product.isAvailable !== false && isAvailable !== false,
  }));
}

/** Works out each argument's result only once. */
function once(compute) {
  const results = new Map();
  return (argument) => {
    if (!results.has(argument)) results.set(argument, compute(argument));
    return results.get(argument);
  };
}

const countProducts = (variants) => new Set(variants.map(({ id }) => id)).size;

/** The products after `offersUpdate`. Keys must be unique. */
export function withOffers(products, offers) {
  return offers.reduce((current, { referenceKey, prices = [], isAvailable }) => {
    const update = (target, inherited = []) => {
      if (target.referenceKey !== referenceKey) return target;
      const had = target.prices?.length ? target.prices : inherited;
      const kept = had.filter(
        (old) => !prices.some((each) => each.countryCode === old.countryCode),
      );
      return {
        ...target,
        prices: prices.length > 0 ? [...kept, ...prices] : target.prices,
        isAvailable: isAvailable ?? target.isAvailable,
      };
    };
    return current.map((product) => ({
      ...update(product),
      variants: product.variants?.map((variant) => update(variant, product.prices)),
    }));
  }, products);
}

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
    ...new Set(
      product.ownAttributes?.[name] ??
        [product, product.master].flatMap((each) => each?.attributes?.[name] ?? []),
    ),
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
    set.isNew ||
    set.prices?.length ||
    set.attributes?.some(({ include, exclude }) => include?.length || exclude?.length);
  const saleOf = (category) =>
    category && (category.properties?.[0]?.value ?? saleOf(byId(category.parentId)));

  function isInRange(product, { prices }) {
    if (!prices?.length) return true;
    const rule = priceOf({ prices });
    const price = priceOf(product)?.price;
    return Boolean(rule) && price >= (rule.min ?? 0) && price <= (rule.max ?? Infinity);
  }

  const chainsOf = once((category) => (category.productSets ?? []).map(chainOf));
  function holds(category, product) {
    const chains = chainsOf(category);
    const isListed = (list) =>
      chains.some((chain) => chain.some((set) => set[list]?.includes(product.id)));
    const fits = (set) =>
      (!set.isNew || isNew(product)) &&
      isInRange(product, set) &&
      (set.attributes ?? []).every((c) => meets(product, c));
    return (
      (isListed('includeProductIds') ||
        chains.some((chain) => chain.some(hasCriteria) && chain.every(fits))) &&
      !isListed('excludeProductIds') &&
      saleOf(category) !== (isSale(product) ? 'NoSale' : 'Sale')
    );
  }
  const passes = (product, where) =>
    (where.minPrice == null || priceOf(product)?.price >= where.minPrice) &&
    (where.maxPrice == null || priceOf(product)?.price <= where.maxPrice) &&
    (where.isSale == null || isSale(product) === where.isSale) &&
    (where.isNew == null || isNew(product) === where.isNew) &&
    (where.attributes ?? []).every((condition) => meets(product, condition));

  const offered = products
    .flatMap(variantsOf)
    .filter(isOffered)
    .sort((a, b) => a.id - b.id);
  const membersOf = once((category) => offered.filter((product) => holds(category, product)));
  const membersBelow = once((category) => {
    const below = activeChildren(category.id).filter(isVisible).flatMap(membersBelow);
    const members = new Set([...membersOf(category), ...below]);
    return offered.filter((product) => members.has(product));
  });
  const matching = (category, where, includeDescendants) =>
    (includeDescendants ? membersBelow : membersOf)(category).filter((product) =>
      passes(product, where),
    );

  /** Of each product, in the order of their ids. */
  function cheapestOf(variants) {
    const amount = (variant) => priceOf(variant)?.price ?? Number.MAX_VALUE;
    const byPrice = variants.toSorted((a, b) => a.id - b.id || amount(a) - amount(b));
    return byPrice.filter(({ id }, at) => id !== byPrice[at - 1]?.id);
  }

  function tiles(category, where, includeDescendants, sort) {
    const pin = ({ id }) => category.pinnedProductIds?.indexOf(id) ?? -1;
    const key = {
      CURATED: (product) => (pin(product) < 0 ? NaN : pin(product)),
      ID: () => 0,
      PRICE_ASC: (product) => +priceOf(product)?.price,
      PRICE_DESC: (product) => -priceOf(product)?.price,
      NEWEST: (product) => -launch(product),
    }[sort];
    const found = cheapestOf(matching(category, where, includeDescendants));
    return [
      ...found.filter((each) => !Number.isNaN(key(each))).sort((a, b) => key(a) - key(b)),
      ...found.filter((each) => Number.isNaN(key(each))),
    ].map((each) => ({
      product: { id: each.id },
      variant: each.variantKey ? { referenceKey: each.variantKey } : null,
      price: priceOf(each)?.price ?? null,
      oldPrice: priceOf(each)?.oldPrice ?? null,
    }));
  }

  function filters(category, where, includeDescendants) {
    const under = (change) => matching(category, { ...where, ...change }, includeDescendants);
    const prices = under({ minPrice: null, maxPrice: null }).flatMap(
      (product) => priceOf(product)?.price ?? [],
    );
    return {
      attributes: (category.supportedFilterGroups ?? []).map((name) => {
        const attributes = where.attributes?.filter((condition) => condition.name !== name);
        const all = under({ attributes });
        const having = new Map();
        for (const each of all) {
          for (const value of valuesOf(each, name))
            having.set(value, (having.get(value) ?? new Set()).add(each.id));
        }
        const values = [...having.keys()]
          .sort()
          .map((value) => ({ value, productCount: having.get(value).size }))
          .sort((a, b) => b.productCount - a.productCount);
        return { name, values };
      }),
      price: prices.length > 0 ? { min: Math.min(...prices), max: Math.max(...prices) } : null,
      saleCount: countProducts(under({ isSale: true })),
      newCount: countProducts(under({ isNew: true })),
    };
  }

  const active = inTreeOrder(0);
  return {
    active,
    visible: active.filter(isVisible),
    matching,
    count: (...question) => countProducts(matching(...question)),
    tiles,
    listing: (...question) => tiles(...question).map(({ product }) => product.id),
    filters,
    stockedChildren: (id) =>
      activeChildren(id).filter((each) => isVisible(each) && matching(each, {}, true).length > 0),
    product(id) {
      const variants = offered.filter((each) => each.id === id);
      const [product] = cheapestOf(variants);
      if (!product) return null;
      return {
        price: priceOf(product)?.price ?? null,
        isSale: isSale(product),
        isNew: isNew(product),
        variants: variants.flatMap(({ variantKey }) =>
          variantKey ? { referenceKey: variantKey } : [],
        ),
        categories: active
          .filter(
            (category) => isVisible(category) && variants.some((each) => holds(category, each)),
          )
          .map(({ id }) => ({ id })),
      };
    },
  };
}
