import { z } from 'zod';
import { attributePatchShape, mergeAttribute } from '../../catalog/attributes.js';
import { quote } from '../../catalog/problem.js';
import * as value from '../../catalog/shapes/values.js';
import { defineChange } from '../define-change.js';
import { refuse } from '../working-copy.js';

export const attributeSet = defineChange({
  shape: attributePatchShape,
  describe: ({ name }) => `Changed the labels of ${quote(name)}`,
  apply(working, change) {
    const { attributes, shops } = working.settings;
    const index = attributes.findIndex(({ name }) => name === change.name);
    const next = mergeAttribute(attributes[index], change, shops);
    working.setSetting(
      'attributes',
      index < 0 ? [...attributes, next] : attributes.with(index, next),
    );
  },
});

export const attributeDelete = defineChange({
  shape: z.strictObject({ name: value.key }),
  describe: ({ name }) => `Removed the labels of ${quote(name)}`,
  apply(working, { name }) {
    const { attributes } = working.settings;
    const kept = attributes.filter((each) => each.name !== name);
    if (kept.length === attributes.length) {
      refuse('NOT_FOUND', ['name'], `The attribute ${quote(name)} has no labels.`);
    }
    working.setSetting('attributes', kept);
  },
});
