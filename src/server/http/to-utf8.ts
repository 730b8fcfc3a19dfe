import { MIB } from '../storefront/cache-sizes.js';

const MOST_BYTES_PER_CODE_UNIT = 3;
const scratch = Buffer.allocUnsafeSlow(MIB);

/** As `Buffer.from`, which reads a text once to measure it. Copying the bytes is faster. */
export function toUtf8(text: string): Buffer {
  const fits = text.length * MOST_BYTES_PER_CODE_UNIT <= scratch.length;
  return fits ? Buffer.from(scratch.subarray(0, scratch.write(text))) : Buffer.from(text);
}
