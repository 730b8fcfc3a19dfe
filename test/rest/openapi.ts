import Ajv from 'ajv/dist/2020.js';

/** By name, each with its `method` and `path`. */
export function operationsOf({ paths }) {
  const entries = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, each]) => [each.operationId, { ...each, method, path }]),
  );
  return new Map(entries);
}

const schemaIn = (message) => message?.content?.['application/json'].schema;

/** What is wrong with a body, by a request or response of the document. No field may be undescribed. */
export function validatorOf({ components }) {
  const close = (_, schema) =>
    schema?.type === 'object' && schema.properties
      ? { ...schema, additionalProperties: false }
      : schema;
  const ajv = new Ajv({ strict: false, allErrors: true });
  return (message, body) => {
    const schema = JSON.parse(JSON.stringify({ ...schemaIn(message), components }), close);
    return ajv.validate(schema, body) ? [] : ajv.errors;
  };
}

/** All that a client may rely on, one promise a line. */
export function promisesOf(document) {
  const { schemas } = document.components;
  const branches = (schema) => schema.anyOf?.flatMap(branches) ?? [schema];
  const typesOf = ({ $ref, type = 'any', enum: values }) =>
    $ref?.split('/').at(-1) ?? values ?? type;
  const fields = (schema, at) =>
    branches(schema).flatMap((branch) => [
      ...[typesOf(branch)].flat().map((type) => `${at}: ${type}`),
      ...(branch.items ? fields(branch.items, `${at}[]`) : []),
      ...Object.entries(branch.properties ?? {}).flatMap(([name, field]) =>
        fields(field, `${at}.${name}${branch.required?.includes(name) ? '!' : ''}`),
      ),
    ]);
  const ofOperation = ([name, { tags, method, path, parameters, requestBody, responses }]) => {
    const [status, answer] = Object.entries(responses)[0];
    return [
      `${name}: ${tags[0]} ${method.toUpperCase()} ${path} ${status}`,
      ...parameters
        .filter((each) => each.in === 'query')
        .map((each) => `${name} ?${each.name}: ${each.schema.type}`),
      ...(requestBody ? fields(schemaIn(requestBody), `${name} body`) : []),
      ...(schemaIn(answer) ? fields(schemaIn(answer), `${name} answer`) : []),
    ];
  };
  return [
    ...[...operationsOf(document)].flatMap(ofOperation),
    ...Object.entries(schemas).flatMap(([name, schema]) => fields(schema, name)),
  ];
}
