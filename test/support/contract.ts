import { readFileSync } from 'node:fs';
import {
  buildSchema,
  DangerousChangeType,
  findBreakingChanges,
  findDangerousChanges,
  parse,
  visit,
} from 'graphql';

/** A file of schema/, such as `baseline/storefront.graphql`. */
export function schemaText(name) {
  return readFileSync(new URL(`../../schema/${name}`, import.meta.url), 'utf8');
}

/** What would break a client of `baseline`. A new default counts: it changes old queries' answers. */
export function breakingChanges(baseline, current) {
  const [before, after] = [buildSchema(baseline), buildSchema(current)];
  const newDefaults = findDangerousChanges(before, after).filter(
    ({ type }) => type === DangerousChangeType.ARG_DEFAULT_VALUE_CHANGE,
  );
  return [...findBreakingChanges(before, after), ...newDefaults].map((each) => each.description);
}

/** The types, fields, arguments and enum values with no description, as `Query.byId.id`. */
export function undescribed(text) {
  const missing = [];
  visit(parse(text), {
    enter(node, _key, _parent, _path, ancestors) {
      if (!node.kind.endsWith('Definition') || !node.name || node.description?.value.trim()) return;
      missing.push([...ancestors, node].flatMap((each) => each.name?.value ?? []).join('.'));
    },
  });
  return missing;
}
