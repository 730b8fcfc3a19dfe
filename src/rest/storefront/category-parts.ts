import { checkedBy } from '../../catalog/shapes/values.js';
import { unknownChoice } from '../parameters.js';

/** What `with` asks for. */
export interface CategoryParts {
  readonly parents: boolean;
  readonly children: boolean;
  readonly productSorting: boolean;
  /** Absent, every property is shown. */
  readonly propertyNames?: ReadonlySet<string>;
}

export const USUAL_PARTS: CategoryParts = {
  parents: false,
  children: false,
  productSorting: false,
};

const WORDS = ['parents', 'children', 'descendants', 'properties', 'productSorting'];
/** A property's name may hold commas, and brackets in pairs. */
const ENTRY = /properties:name\(((?:[^()]|\([^()]*\))*)\)|[^, ]+/g;

export const categoryParts = checkedBy<CategoryParts>({ type: 'string' }, (text, refuse) => {
  const words = new Set<string>();
  let names: string[] | undefined;
  for (const [entry, list] of String(text).matchAll(ENTRY)) {
    if (list !== undefined) names = [...(names ?? []), ...list.split('|')];
    else if (WORDS.includes(entry)) words.add(entry);
    else return refuse(unknownChoice(entry, [...WORDS, 'properties:name(a|b)']));
  }
  return {
    parents: words.has('parents'),
    children: words.has('children') || words.has('descendants'),
    productSorting: words.has('productSorting'),
    propertyNames: names && !words.has('properties') ? new Set(names) : undefined,
  };
});
