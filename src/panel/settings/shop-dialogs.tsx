import { useState } from 'react';
import type { ChangeInput } from '../api/generated/operations.js';
import { go } from '../shell/address.js';
import { SHARED_TREE, type Shop, type ShopCountry, useSettings } from '../shell/edition.js';
import { Dialog } from '../ui/dialog.js';
import { SelectField } from '../ui/select-field.js';
import { TextField } from '../ui/text-field.js';
import { countryName, languageName, quoted } from '../ui/wording.js';
import { useFormWrite } from '../write/use-form-write.js';
import { CountryFields, type CountryValues, NO_COUNTRY } from './country-fields.js';

/** A key for programs, from the name, that no other shop has. */
function freeKey(name: string, shops: readonly Shop[]): string {
  const words = name
    .normalize('NFKD')
    .replaceAll(/\p{Mn}/gu, '')
    .toLowerCase()
    .match(/[a-z\d]+/g);
  const stem = words?.join('-').slice(0, 50) ?? 'shop';
  const taken = new Set(shops.map(({ key }) => key));
  let key = stem;
  for (let number = 2; taken.has(key); number++) key = `${stem}-${number}`;
  return key;
}

/** Creates a shop with its first country. */
export function NewShopDialog({ onClose }: { onClose: () => void }) {
  const { shops } = useSettings();
  const [typed, setTyped] = useState('');
  const [country, setCountry] = useState(NO_COUNTRY);
  const name = typed.trim();
  const key = freeKey(name, shops);
  const form = useFormWrite(undefined, () => {
    go({ shop: key, country: undefined, locale: undefined, category: undefined, view: undefined });
    onClose();
  });
  const wording = { title: 'New shop', action: 'Create' };
  return (
    <Dialog
      {...wording}
      isBusy={form.isBusy}
      isIncomplete={!name || !country.countryCode}
      error={form.errorBesides()}
      onSubmit={() =>
        form.submit({
          ...wording,
          notice: `Created the shop ${quoted(name)}.`,
          changes: [
            { shopCreate: { key, name } },
            { shopCountryCreate: { shopKey: key, ...country } },
          ],
        })
      }
      onClose={onClose}
    >
      <TextField label="Name of the shop" value={typed} onChange={setTyped} />
      <CountryFields values={country} onChange={setCountry} takenCodes={[]} />
    </Dialog>
  );
}

interface ShopProps {
  shop: Shop;
  onClose: () => void;
}

export function RenameShopDialog({ shop, onClose }: ShopProps) {
  const [name, setName] = useState(shop.name);
  const form = useFormWrite(undefined, onClose);
  const wording = { title: `Rename ${quoted(shop.name)}`, action: 'Rename' };
  const changes = [{ shopUpdate: { key: shop.key, name: name.trim() } }];
  return (
    <Dialog
      {...wording}
      isBusy={form.isBusy}
      isIncomplete={!name.trim()}
      error={form.errorBesides()}
      onSubmit={() => form.submit({ ...wording, notice: 'Renamed the shop.', changes })}
      onClose={onClose}
    >
      <TextField label="Name of the shop" value={name} onChange={setName} />
    </Dialog>
  );
}

const OWN_TREE = 'own';

export function NewCountryDialog({ shop: { key: shopKey, countries }, onClose }: ShopProps) {
  const [values, setValues] = useState(NO_COUNTRY);
  const [start, setStart] = useState(countries[0]?.countryCode ?? '');
  const form = useFormWrite(undefined, onClose);
  const { countryCode } = values;
  const model = countries.find((each) => each.countryCode === start);
  const freeTreeId = Math.max(SHARED_TREE, ...countries.map((each) => each.categoryTreeId)) + 1;
  const categoryTreeId = start === OWN_TREE ? freeTreeId : model?.categoryTreeId;

  function create() {
    const changes: ChangeInput[] = [{ shopCountryCreate: { shopKey, categoryTreeId, ...values } }];
    if (model)
      changes.push({ shopCountryCopyConfig: { shopKey, countryCode, fromCountryCode: start } });
    const name = countryName(countryCode);
    form.submit({ title: `Add ${name}?`, action: 'Add', notice: `Added ${name}.`, changes });
  }

  return (
    <Dialog
      title="New country"
      action="Add"
      isBusy={form.isBusy}
      isIncomplete={!countryCode}
      error={form.errorBesides()}
      onSubmit={create}
      onClose={onClose}
    >
      <CountryFields
        values={values}
        onChange={setValues}
        takenCodes={countries.map((each) => each.countryCode)}
      />
      <SelectField
        label="Categories"
        value={start}
        options={[
          ...countries.map(
            ({ countryCode: code }) => [code, `The same as in ${countryName(code)}`] as const,
          ),
          ['', 'The shop’s categories, all switched off for now'],
          [OWN_TREE, 'A tree of its own, for good'],
        ]}
        onChange={setStart}
      />
    </Dialog>
  );
}

export function CountryDialog({ shop, country, onClose }: ShopProps & { country: ShopCountry }) {
  const { countryCode, defaultLanguageCode, supportedLanguageCodes, currencyCode, url } = country;
  const [values, setValues] = useState<CountryValues>({
    countryCode,
    defaultLanguageCode,
    supportedLanguageCodes,
    currencyCode,
    url,
  });
  const form = useFormWrite(undefined, onClose);
  const name = countryName(countryCode);
  const dropped = supportedLanguageCodes.filter(
    (each) => !values.supportedLanguageCodes.includes(each),
  );
  const cautions = dropped.map(
    (locale) => `The shop goes offline in ${languageName(locale)}. Its texts are kept.`,
  );
  if (currencyCode && currencyCode !== values.currencyCode) {
    cautions.push('The currency changes, and no price is converted.');
  }
  return (
    <Dialog
      title={name}
      action="Save"
      isBusy={form.isBusy}
      error={form.errorBesides()}
      onSubmit={() =>
        form.submit({
          title: `Save the changes to ${name}?`,
          action: 'Save',
          notice: `Saved ${name}.`,
          cautions,
          changes: [{ shopCountryUpdate: { shopKey: shop.key, ...values } }],
        })
      }
      onClose={onClose}
    >
      <CountryFields values={values} onChange={setValues} />
    </Dialog>
  );
}
