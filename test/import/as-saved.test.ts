import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { Decoder } from '../../src/files/formats/bytes/decode-text.js';
import {
  errorsOf,
  imported,
  importing,
  jsonOf,
  linesOf,
  listOf,
  productsOf,
  sample,
} from '../support/importing.js';

const expectSameAs = async (content, clean, options) =>
  expect(jsonOf(await imported(content, options))).toBe(jsonOf(await imported(clean)));

describe.each(['catalog.json', 'products.jsonl', 'taxonomy-numbers.txt', 'akeneo.csv'])(
  '%s',
  (name) => {
    const text = sample(name);

    test.each([
      ['with a byte-order mark', `\ufeff${text}`],
      ['in UTF-16', iconv.encode(text, 'utf-16le', { addBOM: true })],
      ['in big-endian UTF-16 with no mark', iconv.encode(text, 'utf-16be')],
      ['in Windows-1252', iconv.encode(text, 'windows-1252')],
      ['with CRLF', text.replaceAll('\n', '\r\n')],
      ['with CR', text.replaceAll('\n', '\r')],
      ['with empty lines', `\n${text.replaceAll('\n', '\n\n')}`],
      ['as gzip', gzipSync(text)],
    ])('reads the same %s', (_, content) => expectSameAs(content, text));

    test('is refused for one stray byte, at its line', async () => {
      const content = Buffer.concat([Buffer.from(text), Buffer.from('\xe8\n', 'latin1')]);
      expect(await errorsOf(content)).toEqual([
        expect.stringContaining(`line ${text.split('\n').length}: A byte here is not UTF-8`),
      ]);
    });
  },
);

describe('encodings', () => {
  const bytes = (text) => Buffer.from(text, 'latin1');
  const decodeIn = (size, content) => {
    const decoder = new Decoder();
    let text = '';
    for (let at = 0; at < content.length; at += size) {
      text += decoder.write(content.subarray(at, at + size));
    }
    return text + decoder.end();
  };

  test.each([3, 4, 5, 7, 100])('chunks of %i bytes change nothing', (size) => {
    const text = 'name\r\nCrème\r\n茶具 😀\r\n€';
    expect(decodeIn(size, Buffer.from(text))).toBe(text);
    expect(decodeIn(size, Buffer.from(`\ufeff${text}`, 'utf16le'))).toBe(text);
    for (const content of [
      'a\r\n\xc3\xa8\r\n\xe8 b',
      'a\rb\r\xe8 \r\xc3\xa8',
      '\xef\xbb\xbfa\nb\n\xe8 ',
      '\xc3\xa8\nb\n\xe2\x82',
    ]) {
      expect(() => decodeIn(size, bytes(content))).toThrow(
        expect.objectContaining({ place: 'line 3' }),
      );
    }
  });

  test('Windows-1252 is noted, also where some of it is UTF-8 by chance', async () => {
    const names = ['„Groß“', 'CAFÉ®', '«\u00a0été\u00a0»', 'Määräys'];
    const { catalog, notes } = await importing(iconv.encode(`name\n${names.join('\n')}`, 'cp1252'));
    expect(linesOf(catalog)).toEqual(names);
    expect(notes).toEqual([expect.stringMatching(/line 2: .*read as Windows-1252/)]);
  });

  test.each([
    ['windows-1251', 'Обувь'],
    ['shift_jis', '既存の靴'],
  ])('%s is refused until --encoding names it', async (encoding, name) => {
    const content = iconv.encode(`name\n${name}\n`, encoding);
    expect(await errorsOf(content)).toEqual([expect.stringMatching(/^line 2: .*--encoding/)]);
    expect(linesOf(await imported(content, { encoding }))).toEqual([name]);
  });

  test.each([
    ['utf8', bytes('name\nCr\xe8me\n')],
    ['shift_jis', bytes('name\n\x81 \n')],
    [undefined, Buffer.from('\ufeffname\nHats', 'utf16le').subarray(0, -1)],
  ])('bytes with no meaning are refused with --encoding %s', async (encoding, content) => {
    expect(await errorsOf(content, { encoding })).toEqual([expect.stringMatching(/^line 2: /)]);
  });
});

describe('a table', () => {
  const CLEAN = 'id,parent,name,active,property.banner\n1,,Kitchen,yes,x\n2,1,Crème,no,\n';

  test.each([
    ['semicolons', CLEAN.replaceAll(',', ';')],
    ['tabs', CLEAN.replaceAll(',', '\t')],
    ['a sep= line', `sep=^\n${CLEAN.replaceAll(',', '^')}`],
    ['a title', `Our categories,,,,\n,,,,\n${CLEAN}`],
    ['rows of empty cells', `${CLEAN},,,,\n`],
    ['headers in capitals', CLEAN.replace(/.*/, (header) => header.toUpperCase())],
    ['spaces around cells', CLEAN.replaceAll(',', ' , ')],
    ['quotes everywhere', CLEAN.replace(/[^,\n]+/g, '"$&"')],
    ['German flags', CLEAN.replace('yes', 'Ja').replace('no', 'NEIN')],
    ['TRUE and 0', CLEAN.replace('yes', 'TRUE').replace('no', '0')],
    ['ids as fractions', CLEAN.replace(/\d/g, '$&.0')],
    ['a Markdown fence', `\`\`\`csv\n${CLEAN}\`\`\`\n`],
  ])('reads the same with %s', (_, content) => expectSameAs(content, CLEAN));

  test('a no-break space or a split accent does not part a path', async () => {
    const catalog = await imported('1 - Thé\u00a0vert\n2 - The\u0301 vert > Sencha\n');
    expect(listOf(catalog).map(({ id, parentId }) => [id, parentId])).toEqual([
      [1, 0],
      [2, 1],
    ]);
  });

  test.each([
    ['path\nKitchen\nKITCHEN > Pans\n', /row 3.*"KITCHEN" is a new category beside "Kitchen"/],
    ['name,property.Sale\nHats,Sale\n', /"Sale" is a new property key beside "sale"/],
  ])('a likely slip of spelling gets a warning: %j', async (content, warning) => {
    expect((await importing(content)).warnings).toEqual([expect.stringMatching(warning)]);
  });
});

describe('prices and dates', () => {
  const tableOf = (header, cells) =>
    [`sku;name;${header}`, ...cells.map((cell, index) => `P${index};Cap;${cell}`)].join('\n');
  const valuesOf = async (header, cells, options) => {
    const products = productsOf(await imported(tableOf(header, cells), options));
    return cells.map(
      (_, at) => products[`P${at}`].prices?.[0].price ?? products[`P${at}`].firstLiveAt,
    );
  };

  test.each([
    [['4.35', '1.1', '1,234.50', '7'], {}, [435, 110, 123_450, 700]],
    [['4,35 €', '1.234,50 €', '9,-'], {}, [435, 123_450, 900]],
    [['1.999E+01', '5e-2', '１９．９９'], {}, [1999, 5, 1999]],
    [['1,234', '9.99'], {}, [123_400, 999]],
    [['1.234', '9,99'], {}, [123_400, 999]],
    [['1,234'], { decimal: 'point', currency: 'JPY' }, [1234]],
    [['1,234'], { decimal: 'comma', currency: 'KWD' }, [1234]],
  ])('%j with %j are %j', async (cells, options, prices) => {
    expect(await valuesOf('price', cells, options)).toEqual(prices);
  });

  test.each([
    [['03/04/2026', '25/04/2026'], {}, '2026-04-03'],
    [['03/04/2026', '04/25/2026'], {}, '2026-03-04'],
    [['03/04/2026'], { dateOrder: 'mdy' }, '2026-03-04'],
    [['3.4.2026'], {}, '2026-04-03'],
    [['3 Apr 2026'], {}, '2026-04-03'],
  ])('%j with %j start on %s', async (cells, options, day) => {
    expect((await valuesOf('release date', cells, options))[0]).toBe(day);
  });

  test.each([
    ['price', '1,234', '--decimal'],
    ['price', '-5', 'negative'],
    ['price', 'free', 'Expected a number'],
    ['release date', '03/04/2026', '--date-order'],
    ['release date', '2026-02-30', 'Expected a date'],
  ])('the %s %s is refused at its cell', async (header, cell, cause) => {
    const [error, ...others] = await errorsOf(tableOf(header, [cell]));
    expect(error).toContain(`row 2, column C (${header}): `);
    expect(error).toContain(cause);
    expect(others).toEqual([]);
  });
});
