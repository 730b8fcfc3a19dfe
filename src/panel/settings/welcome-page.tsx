import { Plus } from 'lucide-react';
import { useState } from 'react';
import { Importer } from '../import-export/importer.js';
import { useCanWrite } from '../session/session.js';
import { useSettings } from '../shell/edition.js';
import { Page } from '../ui/page.js';
import { Section } from '../ui/section.js';
import { ShopSection } from './countries-page.js';
import { NewShopDialog } from './shop-dialogs.js';

/** Shown until there is a shop with a country. */
export function WelcomePage() {
  const { shops } = useSettings();
  const canWrite = useCanWrite();
  const [isCreating, setCreating] = useState(false);
  if (!canWrite) {
    return (
      <Page title="There is no shop yet">
        <p>Someone who may edit can create one here.</p>
      </Page>
    );
  }
  return (
    <Page title="Welcome. How would you like to begin?">
      {shops.map((shop) => (
        <ShopSection key={shop.key} shop={shop} />
      ))}
      <Importer>
        <Section
          title="Or start from nothing"
          hint="Name the shop and its first country, then add categories one by one."
        >
          <button onClick={() => setCreating(true)}>
            <Plus /> Create a shop
          </button>
        </Section>
      </Importer>
      {isCreating && <NewShopDialog onClose={() => setCreating(false)} />}
    </Page>
  );
}
