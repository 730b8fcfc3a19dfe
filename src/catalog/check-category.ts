import { checkAgainstConfig, checkNesting } from './custom-data.js';
import { describeLimit, type Limits } from './limits.js';
import { checkLiveTimes } from './live-times.js';
import type { Category, Settings } from './model.js';
import { quote, type CategoryProblem, type FieldPath, type Problem } from './problem.js';
import { checkProperties } from './properties.js';
import { isLongerThan } from './text/doubtful-text.js';

/** The rules that one category must meet, however it came about. */
export function checkCategory(category: Category, settings: Settings, limits: Limits) {
  // Countries often share a value, and one mistake deserves one message.
  const problems = new Map<string, CategoryProblem>();
  for (const problem of findProblems(category, settings, limits)) {
    problems.set(problem.message, { ...problem, categoryId: category.id });
  }
  return [...problems.values()];
}

function* findProblems(category: Category, settings: Settings, limits: Limits): Generator<Problem> {
  const names = Object.entries(category.name);
  if (names.length === 0) {
    yield { code: 'INVALID', path: ['name'], message: 'A category needs a name in one language.' };
  }
  for (const [locale, name] of names) yield* checkLength(name, ['name', locale], limits);
  for (const [locale, slug] of Object.entries(category.slug)) {
    yield* checkLength(slug, ['slug', locale], limits);
  }
  yield* checkLiveTimes(category);
  yield* checkNesting(category.customData, ['customData'], limits);
  yield* checkAgainstConfig(category.customData, settings.customDataConfigs.shopCategory);
  for (const config of new Set(Object.values(category.countries))) {
    yield* checkLength(config.name ?? '', ['name'], limits);
    yield* checkProperties(config.properties, settings.propertyKeys);
    yield* checkNesting(config.customData, ['customData'], limits);
    yield* checkNesting(config.seo, ['seo'], limits);
  }
}

function* checkLength(text: string, path: FieldPath, limits: Limits): Generator<Problem> {
  if (!isLongerThan(text, limits.nameLength)) return;
  const message = `${quote(text)} is too long: ${describeLimit(limits, 'nameLength')}.`;
  yield { code: 'LIMIT_EXCEEDED', path, message };
}

export function tooDeep(categoryId: number, limits: Limits): CategoryProblem {
  const message = `Category ${categoryId} would stand too deep: ${describeLimit(limits, 'treeLevels')}.`;
  return { categoryId, code: 'LIMIT_EXCEEDED', path: ['parentId'], message };
}

/** Of two categories in one tree with one key, the later is reported. */
export function* checkReferenceKeys(categories: Iterable<Category>): Generator<CategoryProblem> {
  const owners = new Map<string, number>();
  for (const { id, shopKey, categoryTreeId, referenceKey } of categories) {
    if (referenceKey === undefined) continue;
    const key = `${shopKey}/${categoryTreeId}/${referenceKey}`;
    const owner = owners.get(key);
    if (owner === undefined) {
      owners.set(key, id);
    } else {
      const message = `The reference key ${quote(referenceKey)} is taken by category ${owner}.`;
      yield { categoryId: id, code: 'ALREADY_EXISTS', path: ['referenceKey'], message };
    }
  }
}
