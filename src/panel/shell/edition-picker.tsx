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
      <Choice
        label="Shop"
        value={shop.key}
        options={shopsWithCountries(settings).map(({ key, name }) => [key, name])}
        onChange={(key) =>
          go({ shop: key, country: undefined, locale: undefined, category: undefined })
        }
      />
      <Choice
        label="Country"
        value={country.countryCode}
        options={shop.countries.map(({ countryCode }) => [countryCode, countryName(countryCode)])}
        onChange={chooseCountry}
      />
      <Choice
        label="Language"
        value={locale}
        options={country.supportedLanguageCodes.map((code) => [code, languageName(code)])}
        onChange={(code) => go({ locale: code })}
      />
    </div>
  );
}

interface ChoiceProps {
  label: string;
  value: string;
  options: [value: string, text: string][];
  onChange: (value: string) => void;
}

function Choice({ label, value, options, onChange }: ChoiceProps) {
  return (
    <select
      aria-label={label}
      title={label}
      value={value}
      onChange={(event) => onChange(event.target.value)}
    >
      {options.map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </select>
  );
}
