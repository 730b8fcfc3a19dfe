import { closeSync, openSync, writeSync } from 'node:fs';

/** Writes the products in pieces, since a million do not fit in one string. */
export function writeCatalog(file, catalog, products) {
  const handle = openSync(file, 'w');
  let pending = `${JSON.stringify(catalog).slice(0, -1)},"products":[`;
  let separator = '';
  for (const product of products) {
    pending += `${separator}\n${JSON.stringify(product)}`;
    separator = ',';
    if (pending.length < 500_000) continue;
    writeSync(handle, pending);
    pending = '';
  }
  writeSync(handle, `${pending}]}`);
  closeSync(handle);
}
