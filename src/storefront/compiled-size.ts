import { type DocumentNode, Kind, type OperationDefinitionNode, print } from 'graphql';

// Measured on the heap, and rounded up. The time to compile is in proportion.
const BYTES_PER_SELECTION = 7000;
const BYTES_PER_VARIABLE = 40_000;
/** The code of each field spells out its path many times, and that of a variable its name. */
const BYTES_PER_PATH_LEVEL = 500;
const BYTES_PER_PATH_CHARACTER = 20;
const BYTES_PER_VARIABLE_CHARACTER = 500;
const BYTES_PER_ARGUMENT_CHARACTER = 30;

/**
 * Estimates the bytes of an operation once graphql-jit has compiled it. The compiler walks a
 * fragment each time it is spread, even twice in one place. That can be exponential, so the
 * estimate stops once it is past `most`.
 */
export function compiledSize(
  { definitions }: DocumentNode,
  { selectionSet, variableDefinitions = [] }: OperationDefinitionNode,
  most: number,
): number {
  const fragments = definitions.filter((each) => each.kind === Kind.FRAGMENT_DEFINITION);
  let bytes = 0;
  for (const variable of variableDefinitions) {
    bytes += BYTES_PER_VARIABLE + print(variable).length * BYTES_PER_VARIABLE_CHARACTER;
  }
  const pending = [{ selections: selectionSet.selections, pathBytes: 0 }];
  for (const level of pending) {
    for (const selection of level.selections) {
      let { pathBytes } = level;
      if (selection.kind === Kind.FIELD) {
        const key = selection.alias ?? selection.name;
        pathBytes += BYTES_PER_PATH_LEVEL + key.value.length * BYTES_PER_PATH_CHARACTER;
        for (const argument of selection.arguments ?? []) {
          bytes += print(argument).length * BYTES_PER_ARGUMENT_CHARACTER;
        }
      }
      bytes += BYTES_PER_SELECTION + pathBytes;
      if (bytes > most) return bytes;
      const holder =
        selection.kind === Kind.FRAGMENT_SPREAD
          ? fragments.find(({ name }) => name.value === selection.name.value)
          : selection;
      pending.push({ selections: holder?.selectionSet?.selections ?? [], pathBytes });
    }
  }
  return bytes;
}
