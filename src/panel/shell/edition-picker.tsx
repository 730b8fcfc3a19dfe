import { SelectField } from '../ui/select-field.js';
import { countryName, languageName } from '../ui/wording.js';
import { go } from './address.js';
import { shopsWithCountries, useEdition } from './edition.js';

export function EditionPicker() {
  const { settings, shop, country, locale } = useEdition();

  function chooseCountry(code: string) {
    const next = shop.countries.find(({ countryCode }) => countryCode === code);
    const sharesTree = next?.categoryTreeId === country.categoryTreeId;
    go({
      shop: shop.key,
      country: code,
      locale: undefined,
      ...(!sharesTree && { category: undefined }),
    });
  }

  return (
    <div className="edition-picker">
      <SelectField
        hidesLabel
        label="Shop"
        value={shop.key}
        options={shopsWithCountries(settings).map(({ key, name }) => [key, name])}
        onChange={(key) =>
          go({ shop: key, country: undefined, locale: undefined, category: undefined })
        }
      />
      <SelectField
        hidesLabel
        label="Country"
        value={country.countryCode}
        options={shop.countries.map(({ countryCode }) => [countryCode, countryName(countryCode)])}
        onChange={chooseCountry}
      />
      <SelectField
        hidesLabel
        label="Language"
        value={locale}
        options={country.supportedLanguageCodes.map((code) => [code, languageName(code)])}
        onChange={(code) => go({ locale: code })}
      />
    </div>
  );
}
