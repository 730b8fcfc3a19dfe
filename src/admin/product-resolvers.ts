import { pickText } from '../catalog/text/locale.js';
import { readLocale } from './arguments.js';
import type { ProductResolvers } from './generated/resolvers.js';

export const productResolvers: ProductResolvers = {
  name: ({ name }, { locale }) => pickText(name, locale ? [readLocale(locale)] : []),
  attributes: ({ attributes }) => attributes ?? [],
  master: ({ master }) => master && { attributes: [], ...master },
  prices: ({ prices }) => prices ?? [],
  isNew: ({ isNew }) => isNew ?? false,
  isAvailable: ({ isAvailable }) => isAvailable ?? true,
};
