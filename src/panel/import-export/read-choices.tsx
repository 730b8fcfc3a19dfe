import { use, useMemo } from 'react';
import type { FileImportInput } from '../api/generated/operations.js';
import { fieldName } from '../history/field-names.js';
import { countryOptions, currencyOptions, languageOptions } from '../settings/world.js';
import { countriesOfTree, EditionContext, localesOfTree } from '../shell/edition.js';
import { Checkbox } from '../ui/checkbox.js';
import { Section } from '../ui/section.js';
import { type Option, SelectField } from '../ui/select-field.js';
import { TextField } from '../ui/text-field.js';
import { counted, countryName, isolated, languageName } from '../ui/wording.js';
import type { Preview } from './import-effect.js';
import { CHOICE_LABELS, LIST_LABELS } from './remarks.js';

/** What the user has said about a file. The rest is left to the readers. */
export interface ReadChoices extends Omit<FileImportInput, 'name' | 'base64' | 'shopKey'> {
  readonly isOneCountry?: boolean;
  readonly hasNoHeader?: boolean;
  /** The names of a document's lists, by the keys of `LIST_LABELS`. */
  readonly lists?: Readonly<Record<string, string>>;
}

interface Props {
  choices: ReadChoices;
  onChange: (choices: ReadChoices) => void;
}

const UNKNOWN = '?';
/** Naming a column by its letter tells the readers that there is no header. The user corrects it. */
const BY_LETTER = [{ header: 'A', field: 'name' }];
const LOCALIZED = ['name', 'slug', 'description', 'seoTitle', 'seoDescription', 'label'];

/** The choices as the API takes them. */
export function toFileOptions(choices: ReadChoices) {
  const { countryCode, locale, currencyCode, decimal, dateOrder, encoding, replace } = choices;
  const lists = Object.entries(choices.lists ?? {}).flatMap(([field, name]) =>
    name.trim() ? { field, header: name.trim() } : [],
  );
  const columns = [...(choices.columns ?? []), ...lists];
  return { countryCode, locale, currencyCode, decimal, dateOrder, encoding, replace, columns };
}

export function ColumnsSection({
  table,
  choices,
  onChange,
}: Props & { table: Preview['tables'][number] }) {
  const edition = use(EditionContext);
  const { kind, platform, rowCount, columns } = table;
  const corrections = choices.columns ?? [];
  const locales = edition ? localesOfTree(edition) : [];
  const fields = table.fields.flatMap((field) =>
    LOCALIZED.includes(field) ? [field, ...locales.map((locale) => `${field}.${locale}`)] : field,
  );

  function row({ header, field: understood, examples }: (typeof columns)[number], index: number) {
    const corrected = corrections.find((each) => each.header === header);
    const field = (corrected ? corrected.field : understood) ?? '';
    // A refusal may ask about such a column, and "Leave out" must then be there to be chosen.
    const isOpen = !corrected && !field;
    const own = kind === 'products' ? [`attribute.${header}`] : [];
    const options = [...new Set([field, ...own, ...fields])]
      .filter(Boolean)
      .map((each): Option => [each, fieldName(each.split('.'))])
      .sort(([, a], [, b]) => a.localeCompare(b, 'en'));
    function correct(next: string) {
      // A field is read from one column, so the latest choice of it holds.
      const others = corrections.filter(
        (each) => each.header !== header && (!next || each.field !== next),
      );
      onChange({ ...choices, columns: [...others, { header, field: next || null }] });
    }
    return (
      <li key={index} className="column-row">
        <div>
          <bdi>{header}</bdi>
          <small>{examples.map(isolated).join(' · ')}</small>
        </div>
        <SelectField
          label={`Meaning of ${header}`}
          hidesLabel
          value={isOpen ? UNKNOWN : field}
          options={[
            ...(isOpen ? [[UNKNOWN, 'Not read'] as const] : []),
            ['', 'Leave out'],
            ...options,
          ]}
          onChange={correct}
        />
      </li>
    );
  }

  return (
    <Section
      title="What each column was taken for"
      hint={
        kind &&
        `${counted(rowCount, 'row')} of ${kind}${platform ? `, as ${platform} writes them` : ''}.`
      }
      isForReading
    >
      {(!kind || choices.hasNoHeader) && (
        <Checkbox
          checked={choices.hasNoHeader ?? false}
          onChange={(hasNoHeader) =>
            onChange({ ...choices, hasNoHeader, columns: hasNoHeader ? BY_LETTER : [] })
          }
        >
          The table has no row of headings
        </Checkbox>
      )}
      <ul className="lines">{columns.map(row)}</ul>
    </Section>
  );
}

const AUTOMATIC: Option = ['', 'Tell from the file'];
const ENCODINGS = [
  'utf-8',
  'windows-1250',
  'windows-1251',
  'windows-1252',
  'windows-1253',
  'windows-1254',
  'windows-1256',
  'shift_jis',
  'gbk',
  'big5',
  'euc-kr',
];

export function ReadChoicesSection({ choices, onChange, preview }: Props & { preview?: Preview }) {
  const edition = use(EditionContext);
  const { countryCode, lists = {} } = choices;
  const askedLists = [...LIST_LABELS].filter(
    ([field]) =>
      field in lists || preview?.errors.some(({ message }) => message.includes(`--map ${field}=`)),
  );
  const world = useMemo(
    () => ({
      countries: countryOptions(),
      languages: languageOptions(countryCode ?? undefined),
      currencies: currencyOptions(),
    }),
    [countryCode],
  );
  const languages = edition
    ? localesOfTree(edition).map((each): Option => [each, languageName(each)])
    : world.languages;
  const select = (
    name: Exclude<
      keyof ReadChoices,
      'columns' | 'replace' | 'isOneCountry' | 'hasNoHeader' | 'lists'
    >,
    label: string,
    options: readonly Option[],
  ) => (
    <SelectField
      label={label}
      value={choices[name] ?? ''}
      options={[AUTOMATIC, ...options]}
      onChange={(value) => onChange({ ...choices, [name]: value || undefined })}
    />
  );

  return (
    <Section title="How to read it" isForReading>
      <div className="pair">
        {askedLists.map(([field, label]) => (
          <TextField
            key={field}
            label={label}
            placeholder="Its name in the file"
            value={lists[field] ?? ''}
            onChange={(name) => onChange({ ...choices, lists: { ...lists, [field]: name } })}
          />
        ))}
        {!edition && select('countryCode', 'Country of the shop', world.countries)}
        {select('locale', CHOICE_LABELS.locale, languages)}
        {select('currencyCode', CHOICE_LABELS.currency, world.currencies)}
        {select('decimal', CHOICE_LABELS.decimal, [
          ['point', 'Point: 1,234.50'],
          ['comma', 'Comma: 1.234,50'],
        ])}
        {select('dateOrder', CHOICE_LABELS['date-order'], [
          ['dmy', 'Day first: 31/12/2027'],
          ['mdy', 'Month first: 12/31/2027'],
        ])}
        {select(
          'encoding',
          CHOICE_LABELS.encoding,
          ENCODINGS.map((each) => [each, each]),
        )}
      </div>
      {edition && countriesOfTree(edition).length > 1 && (
        <Checkbox
          checked={choices.isOneCountry ?? false}
          onChange={(isOneCountry) => onChange({ ...choices, isOneCountry })}
        >
          The file is about {countryName(edition.countryCode)} alone
          <small>Otherwise its status and properties hold in every country.</small>
        </Checkbox>
      )}
      {edition && (
        <Checkbox
          checked={choices.replace ?? false}
          onChange={(replace) => onChange({ ...choices, replace })}
        >
          {CHOICE_LABELS.replace}
          <small>Otherwise it only adds and changes.</small>
        </Checkbox>
      )}
    </Section>
  );
}
