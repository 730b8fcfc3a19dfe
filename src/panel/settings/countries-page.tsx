import { Pencil, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useCanWrite } from '../session/session.js';
import { SHARED_TREE, type Shop, useSettings } from '../shell/edition.js';
import { IconButton } from '../ui/icon-button.js';
import { Section } from '../ui/section.js';
import { countryName, languageName } from '../ui/wording.js';
import { SettingsPage } from './settings-page.js';
import {
  CountryDialog,
  NewCountryDialog,
  NewShopDialog,
  RenameShopDialog,
} from './shop-dialogs.js';

export function CountriesPage() {
  const { shops } = useSettings();
  const canWrite = useCanWrite();
  const [isCreating, setCreating] = useState(false);
  return (
    <SettingsPage>
      {shops.map((shop) => (
        <ShopSection key={shop.key} shop={shop} />
      ))}
      {canWrite && (
        <div>
          <button onClick={() => setCreating(true)}>
            <Plus /> Another shop
          </button>
        </div>
      )}
      {isCreating && <NewShopDialog onClose={() => setCreating(false)} />}
    </SettingsPage>
  );
}

export function ShopSection({ shop }: { shop: Shop }) {
  const canWrite = useCanWrite();
  const [dialog, setDialog] = useState<ReactNode>();
  const props = { shop, onClose: () => setDialog(undefined) };
  return (
    <Section title={shop.name} hint={shop.countries.length === 0 && 'It has no country yet.'}>
      <ul className="lines">
        {shop.countries.map((country) => {
          const { countryCode, supportedLanguageCodes, currencyCode, url } = country;
          const facts = [supportedLanguageCodes.map(languageName).join(', '), currencyCode, url];
          return (
            <li key={countryCode}>
              <div className="spacer">
                {countryName(countryCode)}
                <small>{facts.filter(Boolean).join(' · ')}</small>
              </div>
              {country.categoryTreeId !== SHARED_TREE && <span className="mark">Own tree</span>}
              {canWrite && (
                <IconButton
                  icon={Pencil}
                  label={`Change ${countryName(countryCode)}`}
                  onClick={() => setDialog(<CountryDialog {...props} country={country} />)}
                />
              )}
            </li>
          );
        })}
      </ul>
      {canWrite && (
        <div className="row">
          <button onClick={() => setDialog(<NewCountryDialog {...props} />)}>
            <Plus /> Add a country
          </button>
          <button onClick={() => setDialog(<RenameShopDialog {...props} />)}>
            Rename the shop
          </button>
        </div>
      )}
      {dialog}
    </Section>
  );
}
