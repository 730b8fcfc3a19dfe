import type { ApolloServerPlugin, BaseContext } from '@apollo/server';
import {
  type DocumentNode,
  type GraphQLSchema,
  isIntrospectionType,
  isNonNullType,
  TypeInfo,
  visit,
  visitWithTypeInfo,
} from 'graphql';
import type { Budget } from '../../snapshot/budget.js';
import { STOP, stepsOfError } from './meter.js';

/**
 * A variable that is null where null is not allowed fails inside graphql-js. At the root and in
 * introspection, no metered resolver comes before that. So each such use is paid for in advance.
 */
export function meterNullVariables<Context extends BaseContext>(
  budgetOf: (context: Context) => Budget,
): ApolloServerPlugin<Context> {
  return {
    requestDidStart: () =>
      Promise.resolve({
        didResolveOperation({ schema, document, request, contextValue }) {
          const count = countFailures(schema, document, request.variables ?? {});
          if (count === 0) return Promise.resolve();
          const budget = budgetOf(contextValue);
          const isPaid =
            budget.allows('errors', count, 'Too many fields fail (a variable must not be null)') &&
            budget.spendSteps(count * stepsOfError(document));
          return isPaid ? Promise.resolve() : Promise.reject(STOP);
        },
      }),
  };
}

function countFailures(
  schema: GraphQLSchema,
  document: DocumentNode,
  variables: Readonly<Record<string, unknown>>,
): number {
  if (!Object.values(variables).includes(null)) return 0;
  const types = new TypeInfo(schema);
  let count = 0;
  visit(
    document,
    visitWithTypeInfo(types, {
      VariableDefinition: () => false,
      Variable({ name }) {
        if (variables[name.value] !== null || !isNonNullType(types.getInputType())) return;
        const parent = types.getParentType();
        // In introspection it fails for every object, and nothing counts those.
        count += parent && isIntrospectionType(parent) ? Infinity : 1;
      },
    }),
  );
  return count;
}
