import { EMPTY } from './collections/freeze.js';
import { describeLimit, type Limits } from './limits.js';
import type { CustomDataConfig, CustomDataField, Json, JsonObject } from './model.js';
import { type FieldPath, type Problem, quote } from './problem.js';

const HAS_TYPE: Record<CustomDataField['type'], (value: Json) => boolean> = {
  string: (value) => typeof value === 'string',
  number: (value) => typeof value === 'number',
  integer: Number.isInteger,
  boolean: (value) => typeof value === 'boolean',
  json: () => true,
};

export function fitsType(field: CustomDataField, value: Json): boolean {
  return HAS_TYPE[field.type](value);
}

export function defaultCustomData(config: CustomDataConfig | undefined): JsonObject {
  if (!config) return EMPTY;
  return Object.fromEntries(
    config.properties.flatMap(({ name, defaultValue }) =>
      defaultValue === undefined ? [] : [[name, defaultValue]],
    ),
  );
}

export function* checkAgainstConfig(
  data: JsonObject,
  config: CustomDataConfig | undefined,
): Generator<Problem> {
  for (const field of config?.properties ?? []) {
    const value = Object.hasOwn(data, field.name) ? data[field.name] : undefined;
    const subject = `The custom data ${quote(field.name)}`;
    const path = ['customData', field.name];
    if (value === undefined || value === null) {
      if (field.rules?.required)
        yield { code: 'INVALID', path, message: `${subject} is required.` };
    } else if (!fitsType(field, value)) {
      yield { code: 'INVALID', path, message: `${subject} must be of type ${field.type}.` };
    }
  }
}

export function* checkNesting(data: Json | undefined, path: FieldPath, limits: Limits) {
  if (!isDeeperThan(data, limits.customDataNesting)) return;
  const message = `The data is nested too deeply: ${describeLimit(limits, 'customDataNesting')}.`;
  yield { code: 'LIMIT_EXCEEDED', path, message } satisfies Problem;
}

export function isDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((member) => isDeeperThan(member, levels - 1));
}
