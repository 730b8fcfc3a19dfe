import { X } from 'lucide-react';
import { useMemo, useState } from 'react';
import { useSettings } from '../shell/edition.js';
import { IconButton } from '../ui/icon-button.js';
import { type Option, SelectField } from '../ui/select-field.js';
import { TextField } from '../ui/text-field.js';
import { languageName } from '../ui/wording.js';
import { countryOptions, currencyOptions, languageOptions, mainLocaleOf } from './world.js';

export interface CountryValues {
  readonly countryCode: string;
  readonly defaultLanguageCode: string;
  readonly supportedLanguageCodes: string[];
  readonly currencyCode?: string | null;
  readonly url?: string | null;
}

export const NO_COUNTRY: CountryValues = {
  countryCode: '',
  defaultLanguageCode: '',
  supportedLanguageCodes: [],
};

interface Props {
  values: CountryValues;
  onChange: (values: CountryValues) => void;
  /** The countries not to offer. Left out, the country is settled. */
  takenCodes?: readonly string[];
}

export function CountryFields({ values, onChange, takenCodes }: Props) {
  const { countryCode, defaultLanguageCode, supportedLanguageCodes: locales } = values;
  const set = (part: Partial<CountryValues>) => onChange({ ...values, ...part });
  const countries = useMemo(() => countryOptions(), []);
  const currencies = useMemo(() => currencyOptions(), []);

  function chooseCountry(code: string) {
    const main = code && mainLocaleOf(code);
    set({
      countryCode: code,
      defaultLanguageCode: main,
      supportedLanguageCodes: main ? [main] : [],
    });
  }

  return (
    <>
      {takenCodes && (
        <SelectField
          label="Country"
          value={countryCode}
          options={[['', 'Choose…'], ...countries.filter(([code]) => !takenCodes.includes(code))]}
          onChange={chooseCountry}
        />
      )}
      {countryCode && (
        <>
          <ul className="lines" aria-label="Languages">
            {locales.map((locale) => (
              <li key={locale}>
                <span className="spacer">{languageName(locale)}</span>
                {locale === defaultLanguageCode ? (
                  <span className="mark live">Main language</span>
                ) : (
                  <>
                    <button
                      type="button"
                      className="link"
                      aria-label={`Make ${languageName(locale)} the main language`}
                      onClick={() => set({ defaultLanguageCode: locale })}
                    >
                      Make main
                    </button>
                    <IconButton
                      icon={X}
                      label={`Remove ${languageName(locale)}`}
                      onClick={() =>
                        set({ supportedLanguageCodes: locales.filter((each) => each !== locale) })
                      }
                    />
                  </>
                )}
              </li>
            ))}
          </ul>
          <LanguageAdder
            values={values}
            onChange={(next) => set({ supportedLanguageCodes: next })}
          />
          <SelectField
            label="Currency"
            value={values.currencyCode ?? ''}
            options={[['', 'None'], ...currencies]}
            onChange={(code) => set({ currencyCode: code || null })}
          />
          <TextField
            label="The shop’s address in this country"
            type="url"
            placeholder="https://…"
            note="Previews open there."
            value={values.url ?? ''}
            onChange={(url) => set({ url: url || null })}
          />
        </>
      )}
    </>
  );
}

interface AdderProps {
  values: CountryValues;
  onChange: (locales: string[]) => void;
}

/** A choice joins the list at once. The next replaces it, as a closed select changes at every key. */
function LanguageAdder({ values, onChange }: AdderProps) {
  const { countryCode, defaultLanguageCode, supportedLanguageCodes: locales } = values;
  const { shops } = useSettings();
  const [chosen, setChosen] = useState('');
  const latest = locales.includes(chosen) && chosen !== defaultLanguageCode ? chosen : '';
  const settled = locales.filter((each) => each !== latest);
  const known = useMemo(() => languageOptions(countryCode), [countryCode]);
  const inUse = shops
    .flatMap(({ countries }) => countries.flatMap((each) => each.supportedLanguageCodes))
    .map((code): Option => [code, languageName(code)]);
  const offered = [...new Map([...inUse, ...known])].filter(([code]) => !settled.includes(code));
  return (
    <div className="add-form">
      <SelectField
        label="Add a language"
        hidesLabel
        value={latest}
        options={[['', 'Add a language…'], ...offered]}
        onChange={(locale) => {
          setChosen(locale);
          onChange(locale ? [...settled, locale] : settled);
        }}
      />
      <button type="button" disabled={!latest} onClick={() => setChosen('')}>
        And another
      </button>
    </div>
  );
}
