import { toUtf8 } from './to-utf8.js';

test.each([
  ['nothing', ''],
  ['mixed scripts', 'Mäntel 茶具 👢'],
  ['a text that just fits the scratch space', '茶'.repeat(349_525)],
  ['a text that just does not', '茶'.repeat(349_526)],
])('%s keeps its bytes when the next text is encoded', (_, text) => {
  const bytes = toUtf8(text);
  toUtf8('another text');
  expect(bytes.equals(Buffer.from(text))).toBe(true);
});
