import { z } from 'zod';
import { errors, NAMED_ENTITIES } from './entities.js';
import { ADMIN_BASE, type Operation, statusOf } from './operation.js';
import { addressShape, OPERATIONS } from './routes.js';

type Schema = z.core.JSONSchema.BaseSchema;

const NAMES = new Map<unknown, string>(
  Object.entries(NAMED_ENTITIES).map(([name, shape]) => [shape, name]),
);

/** With `$ref`s for the named entities in it, other than the one being defined. */
function schemaOf(shape: z.ZodType, defined?: string): Schema {
  const schema = z.toJSONSchema(shape, {
    io: 'input',
    override({ zodSchema, jsonSchema }) {
      // Zod marks a list that it freezes, which in OpenAPI would say "do not send".
      if (jsonSchema.type === 'array') delete jsonSchema.readOnly;
      const name = NAMES.get(zodSchema);
      if (!name || name === defined) return;
      for (const key of Object.keys(jsonSchema)) Reflect.deleteProperty(jsonSchema, key);
      jsonSchema.$ref = `#/components/schemas/${name}`;
    },
  });
  return { ...schema, $schema: undefined };
}

const content = (shape: z.ZodType) => ({ 'application/json': { schema: schemaOf(shape) } });

function parametersOf(shape: z.ZodType, place: 'path' | 'query') {
  return Object.entries(schemaOf(shape).properties ?? {}).map(([name, property]) => {
    const { description, ...schema } = property as Schema;
    // Not exploded, a client joins an array with commas, where it would repeat the parameter.
    return { name, in: place, required: place === 'path', explode: false, description, schema };
  });
}

const header = (name: string, type: string, description: string) => ({
  name,
  in: 'header',
  description,
  schema: { type },
});
const IDEMPOTENCY_KEY = header('Idempotency-Key', 'string', 'A repeat gets the first answer.');
const MIN_REVISION = header(
  'X-Min-Revision',
  'integer',
  'The `X-Revision` of a write to wait for.',
);
const REVISION = {
  'X-Revision': { description: 'The revision after the write.', schema: { type: 'integer' } },
};

function describe(operation: Operation) {
  const { tag, name, summary, path, answer } = operation;
  const write = operation.method === 'GET' ? undefined : operation;
  const query = operation.method === 'GET' ? operation.query : undefined;
  return {
    tags: [tag],
    operationId: name,
    summary,
    parameters: [
      ...parametersOf(addressShape, 'path').filter((each) => path.includes(`{${each.name}}`)),
      ...(query ? parametersOf(query, 'query') : []),
      write ? IDEMPOTENCY_KEY : MIN_REVISION,
    ],
    requestBody: write?.body && { required: true, content: content(write.body) },
    responses: {
      [statusOf(operation)]: {
        description: 'Done.',
        headers: write && REVISION,
        content: answer && content(answer),
      },
      default: { description: 'Refused, or failed.', content: content(errors) },
    },
  };
}

/** Made from the shapes that validate requests, so the two cannot drift apart. */
export function openApiDocument(): object {
  const paths: Record<string, object> = {};
  for (const operation of OPERATIONS) {
    const { path, method } = operation;
    paths[path] = { ...paths[path], [method.toLowerCase()]: describe(operation) };
  }
  const schemas = Object.entries(NAMED_ENTITIES).map(
    ([name, shape]) => [name, schemaOf(shape, name)] as const,
  );
  return {
    openapi: '3.1.0',
    info: {
      title: 'Rootline admin REST API',
      description: 'For clients of SCAYLE’s Admin API. Rootline is independent of SCAYLE.',
      version: '1',
    },
    servers: [{ url: ADMIN_BASE }],
    security: [{ accessToken: [] }],
    paths,
    components: {
      schemas: Object.fromEntries(schemas),
      securitySchemes: { accessToken: { type: 'apiKey', in: 'header', name: 'X-Access-Token' } },
    },
  };
}
