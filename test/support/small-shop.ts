import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from './command.js';
import { catalogOf, DE, GB } from './gateway.js';

const CH = {
  id: 3,
  countryCode: 'CH',
  defaultLanguageCode: 'de_CH',
  supportedLanguageCodes: ['de_CH', 'fr_CH'],
  currencyCode: 'CHF',
  categoryTreeId: 2,
};
const named = (id, parentId, en_GB, de_DE, rest = {}) => ({
  id,
  parentId,
  name: { en_GB, de_DE },
  ...rest,
});

/** Ids 1 to 10 stand where SCAYLE's guide has them. */
export const SMALL_SHOP = catalogOf(
  [
    named(1, 0, 'Men', 'Herren'),
    named(2, 1, 'Clothing', 'Kleidung'),
    named(3, 2, 'Shirts', 'Hemden'),
    named(4, 1, 'Coats', 'Mäntel'),
    named(5, 1, 'Watches', 'Uhren', { countries: [{ countryCode: 'DE', isActive: false }] }),
    named(6, 0, 'Women', 'Damen'),
    named(7, 6, 'Clothing', 'Kleidung'),
    named(8, 7, 'Shirts', 'Blusen', { referenceKey: 'W-SHIRTS' }),
    named(9, 6, 'Hats & Caps', 'Hüte & Mützen'),
    named(10, 6, 'Jewellery', 'Schmuck'),
    named(11, 0, 'Lookbooks', 'Kollektionen', { isVisible: false }),
    named(12, 11, 'Autumn', 'Herbst'),
    { id: 30, categoryTreeId: 2, name: { de_CH: 'Skifahren', fr_CH: 'Ski & Neige' } },
  ],
  { countries: [GB, DE, CH] },
);

/** Writes bytes, text or data into a new scratch folder. */
export function fileWith(content, name = 'catalog.json') {
  const file = join(scratchFolder(), name);
  const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
  writeFileSync(file, isRaw ? content : JSON.stringify(content, null, 2));
  return file;
}
