import { z } from 'zod';
import { productSetsOf } from '../../catalog/product-sets.js';
import { listCategories } from '../../catalog/tree.js';
import { CHANGES } from '../../changes/change.js';
import { refusal } from '../../snapshot/budget.js';
import { choiceList, idList, wholeNumber } from '../parameters.js';
import { overLimit } from '../rest-error.js';
import { ALL_PARTS, categoryEntity, PART_NAMES, stepsToShow } from './category-entity.js';
import * as entity from './entities.js';
import {
  categoryAt,
  pageQuery,
  pageShape,
  productSetAt,
  read,
  shopAt,
  spendSteps,
  toPage,
  write,
  type Place,
} from './operation.js';

const all = { tag: 'ShopCategories', path: '/shops/{shopKey}/categories' };
const one = { ...all, path: `${all.path}/{shopCategoryId}` };

const withQuery = z.strictObject({
  with: choiceList(PART_NAMES)
    .optional()
    .describe(`Any of ${PART_NAMES.join(', ')}, with commas between.`),
});

const showWhole = (place: Place) => categoryEntity(place, categoryAt(place), ALL_PARTS);

export const categoryOperations = [
  write({
    ...all,
    method: 'POST',
    name: 'createShopCategory',
    summary: 'Creates a category. Its flags and properties go to every country of its tree.',
    creates: true,
    body: CHANGES.categoryCreate.shape.omit({ shopKey: true }),
    answer: entity.category,
    change: (place, body) => ({ ...body, type: 'categoryCreate', shopKey: shopAt(place).key }),
    show: (place, _, { categoryIds: [id] }) => showWhole({ ...place, shopCategoryId: id ?? 0 }),
  }),
  read({
    ...all,
    name: 'getShopCategories',
    summary: 'Lists the categories of a shop by id, inactive ones too.',
    query: pageQuery.extend({
      ...withQuery.shape,
      'filters[id]': idList.optional().describe('Ids, with commas between.'),
      'filters[minId]': wholeNumber().optional(),
      'filters[maxId]': wholeNumber().optional(),
      'filters[parentId]': wholeNumber().optional().describe('0 gives the roots.'),
    }),
    answer: pageShape(entity.category),
    show(place, query, budget) {
      const { limits } = budget;
      const ids = query['filters[id]'];
      if (ids && ids.length > limits.ids) {
        overLimit(refusal(limits, 'ids', `"filters[id]" has ${ids.length} entries`));
      }
      const filter = {
        ids,
        minId: query['filters[minId]'],
        maxId: query['filters[maxId]'],
        parentId: query['filters[parentId]'],
      };
      const found = listCategories(place.catalog, shopAt(place).key, filter, query.cursor);
      const parts = query.with ?? [];
      return toPage(found, query, budget, (each) => {
        spendSteps(budget, stepsToShow(place, each, parts));
        return categoryEntity(place, each, parts);
      });
    },
  }),
  read({
    ...one,
    name: 'getShopCategory',
    summary: 'Gets a category.',
    query: withQuery,
    answer: entity.category,
    show: (place, query) => categoryEntity(place, categoryAt(place), query.with ?? []),
  }),
  write({
    ...one,
    method: 'PATCH',
    name: 'updateShopCategory',
    summary: 'Changes the fields that are sent. A position moves the category with its subtree.',
    body: CHANGES.categoryUpdate.shape.extend({
      id: entity.readOnly,
      categoryTreeId: entity.readOnly,
      countries: entity.readOnly,
    }),
    answer: entity.category,
    change: (place, body) => ({ ...body, type: 'categoryUpdate', id: categoryAt(place).id }),
    show: showWhole,
  }),
  write({
    ...one,
    method: 'DELETE',
    name: 'deleteShopCategory',
    summary: 'Deletes a category with its subtree, and the references to their product sets.',
    change: (place) => ({ type: 'categoryDelete', id: categoryAt(place).id }),
  }),
  write({
    ...all,
    method: 'PUT',
    path: '/shops/{shopKey}/product-sets/{productSetId}/unlink',
    name: 'unlinkReferencingProductSets',
    summary: 'Removes the references of other sets to this one, and answers with those sets.',
    body: CHANGES.productSetUnlink.shape.omit({ productSetId: true }),
    answer: z.object({ productSets: z.array(entity.productSet) }),
    change(place, body) {
      const { productSetId } = productSetAt(place);
      return { ...body, type: 'productSetUnlink', productSetId };
    },
    show({ catalog }, { productSetIds }) {
      const sets = productSetsOf(catalog.categories);
      return { productSets: productSetIds.flatMap((id) => sets.get(id)?.set ?? []) };
    },
  }),
];
