import { DEFAULT_LIMITS, isLimitName, type Limits } from '../catalog/limits.js';
import { didYouMean, quote } from '../catalog/problem.js';

/** The default limits with some replaced. Throws a `RangeError` that says what is wrong. */
export function withLimits(overrides: Readonly<Record<string, number | undefined>> = {}): Limits {
  const limits: Record<keyof Limits, number> = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries(overrides)) {
    if (!isLimitName(name)) {
      throw new RangeError(
        `There is no limit ${quote(name)}.${didYouMean(name, Object.keys(limits))}`,
      );
    }
    if (value === undefined) continue;
    if (!Number.isSafeInteger(value) || value < 1) {
      throw new RangeError(`The limit "${name}" must be a whole number above 0.`);
    }
    limits[name] = value;
  }
  return limits;
}
