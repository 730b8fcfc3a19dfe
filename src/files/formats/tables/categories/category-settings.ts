import { present } from '../../../../catalog/collections/freeze.js';
import { quote } from '../../../../catalog/problem.js';
import type { CategoryRow } from '../../../../catalog/document/rows.js';
import { countryCode as countryCodeShape } from '../../../../catalog/shapes/values.js';
import type { CategoryField } from '../column-names.js';
import { flagWords, readFlag } from '../cells/flags.js';
import type { Table, TableRow } from '../table.js';

const STATUS_WORDS = flagWords(['active', 'aktiv'], ['inactive', 'inaktiv']);
const VISIBILITY_WORDS = flagWords(['visible', 'sichtbar'], ['hidden', 'versteckt']);

/** Reads what can differ by country: flags, properties, and the country's own name. */
export function settingsReader(table: Table<CategoryField>) {
  const active = table.column('isActive');
  const visible = table.column('isVisible');
  const hidden = visible ? undefined : table.column('isHidden');
  const excluded = table.column('isExcludedFromSearch');
  const propertyColumns = table.columns('property');
  const country = table.column('country');
  const ownName = country && table.column('nameInCountry');

  return (row: TableRow): CategoryRow => {
    const isHidden = readFlag(table, row, hidden);
    const properties = propertyColumns.flatMap((column) => {
      const value = table.text(row, column);
      return value === undefined ? [] : { key: column.key ?? '', value };
    });
    const settings = present({
      isActive: readFlag(table, row, active, STATUS_WORDS),
      isVisible:
        isHidden === undefined ? readFlag(table, row, visible, VISIBILITY_WORDS) : !isHidden,
      isExcludedFromSearch: readFlag(table, row, excluded),
      properties: properties.length > 0 ? properties : undefined,
    });
    const countryCode = table.text(row, country)?.toUpperCase();
    const name = table.text(row, ownName);
    if (countryCode === undefined) {
      if (name) table.refuse(row, country, 'A name for one country needs that country.');
      return settings;
    }
    if (!countryCodeShape.safeParse(countryCode).success) {
      table.refuse(
        row,
        country,
        `Expected a country code such as "DE", but found ${quote(countryCode)}.`,
      );
      return settings;
    }
    return { countries: [{ countryCode, ...settings, ...(name?.trim() && { name }) }] };
  };
}
