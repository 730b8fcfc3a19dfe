import { labelsOf } from '../catalog/attributes.js';
import { NONE } from '../catalog/collections/freeze.js';
import { ENTRY_WEIGHT, ID_WEIGHT } from '../snapshot/budget.js';
import type { ShopView } from '../snapshot/shop-view.js';
import type { AttributeFacetResolvers, ProductAttributeResolvers } from './generated/resolvers.js';

const labelsIn = ({ snapshot, edition }: ShopView, name: string) =>
  labelsOf(snapshot.catalog, name, edition.locale);

export const attributeFacetResolvers: AttributeFacetResolvers = {
  label: ({ name }, _, { view }) => labelsIn(view, name).label,

  values({ name, values, filter }, { sort, includeSelected }, { view }) {
    const conditions = filter.attributes?.filter((condition) => condition.name === name) ?? NONE;
    const included = view.budget.take(
      conditions.flatMap(({ include }) => include ?? NONE),
      ID_WEIGHT,
    );
    const selected = new Set(included);
    const counted = view.budget.take(values, ENTRY_WEIGHT);
    const found = new Set(includeSelected ? counted.map(({ value }) => value) : selected);
    const missing = [...selected].filter((value) => !found.has(value)).sort();
    const all = [
      ...counted,
      ...view.budget.take(missing, ENTRY_WEIGHT).map((value) => ({ value, productCount: 0 })),
    ];
    const labels = labelsIn(view, name);
    return (sort === 'DISPLAY' ? labels.inDisplayOrder(all) : all).map(
      ({ value, productCount }) => ({
        value,
        productCount,
        label: labels.labelOf(value),
        color: labels.colorOf(value),
        isSelected: selected.has(value),
      }),
    );
  },
};

export const productAttributeResolvers: ProductAttributeResolvers = {
  label: ({ name }, _, { view }) => labelsIn(view, name).label,

  valueLabels({ name, values }, _, { view }) {
    const labels = labelsIn(view, name);
    return values.map((value) => labels.labelOf(value));
  },
};
