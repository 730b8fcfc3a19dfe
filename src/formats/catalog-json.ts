import { parseDocument } from '../catalog/parse-document.js';
import type { JsonText } from './json-text.js';
import type { Reading } from './reading.js';

export function readCatalogJson({ value, placeOf }: JsonText): Reading {
  const { document, problems } = parseDocument(value);
  const errors = problems.map(({ path, message }) => ({ place: placeOf(path), message }));
  return { data: document, errors, warnings: [], placeOf };
}
