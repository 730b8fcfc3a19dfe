import { unreadable, type Reading } from './reading.js';

const AS_TABLE = 'Save it as xlsx or CSV';
const UNPACK = 'Unpack it first; only gzip is read as it is.';

/** What is not read, by its first bytes taken as Latin-1, and what to do about it. */
const FOREIGN_FILES: readonly (readonly [start: RegExp, what: string, advice?: string])[] = [
  [
    /^\xd0\xcf.\xe0/,
    'an xls file, or a workbook with a password',
    `${AS_TABLE}, with no password.`,
  ],
  [/^%PDF-/, 'a PDF document'],
  [/^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP)/s, 'a picture'],
  [/^SQLite format 3/, 'an SQLite database', 'If it is a store, give it with --store.'],
  [/^(?:7z\xbc\xaf|Rar!|BZh\d1AY|\xfd7zXZ|\x28\xb5\x2f\xfd|.{257}ustar)/s, 'an archive', UNPACK],
  [/^PAR1\W/, 'a Parquet file', `${AS_TABLE}.`],
  [/^version https:\/\/git-lfs/, 'a Git LFS pointer', 'Fetch the file that it stands for.'],
  [/^\W{0,20}<(?:!doctype html|html|head|body|table)[\s>]/i, 'a web page', `${AS_TABLE}.`],
  [/^\W{0,5}<\?xml[^]{0,300}<Workbook\s/, 'an XML workbook of Excel 2003', `${AS_TABLE}.`],
  [/^\W{0,5}<\?xml[^]{0,300}<(?:urlset|sitemapindex)\s/, 'a sitemap, which has no names'],
  [
    /^(?:INSERT INTO|CREATE TABLE|-- \w+ (?:SQL |database )?dump)\b/im,
    'an SQL dump',
    'Export its tables as CSV.',
  ],
  [
    /^\W{0,5}(?:<\?php|export (?:default|const) |module\.exports|(?:const|let|var) \w+ =)/,
    'program code',
    'Give its data as JSON.',
  ],
];

function find(head: Buffer) {
  const start = head.toString('latin1', 0, 1000);
  return FOREIGN_FILES.find(([pattern]) => pattern.test(start));
}

export function isForeignFile(head: Buffer): boolean {
  return find(head) !== undefined;
}

export function explainForeignFile(head: Buffer): Reading {
  const [, what, advice = ''] = find(head) ?? [];
  return unreadable({
    message: `The format is not known: this seems to be ${what}. ${advice}`.trim(),
  });
}
