import { useQuery } from '@tanstack/react-query';
import { useEffect } from 'react';
import { SettingsDocument } from '../api/generated/operations.js';
import { catchUpWith, read } from '../api/reads.js';
import { HistoryPage } from '../history/history-page.js';
import { PropertyKeysPage } from '../property-keys/property-keys-page.js';
import { Pending } from '../ui/pending.js';
import { Placeholder } from '../ui/placeholder.js';
import { NoticeToast } from '../write/notice-toast.js';
import { ReviewDialog } from '../write/review-dialog.js';
import { go, useAddress } from './address.js';
import { CategoriesPage } from './categories-page.js';
import { chooseEdition, EditionContext } from './edition.js';
import { TopBar } from './top-bar.js';

const POLL_MS = 10_000;

/** The panel after signing in. It polls the revision, so that others' edits show. */
export function Workspace() {
  const query = useQuery({
    ...read(SettingsDocument, {}),
    refetchInterval: POLL_MS,
    refetchOnWindowFocus: 'always',
  });
  const { data: settings, dataUpdatedAt, error } = query;
  const address = useAddress();
  const edition = settings && chooseEdition(settings, address);
  const revision = settings?.revision;
  const [shop, country] = [edition?.shop.key, edition?.countryCode];

  useEffect(() => {
    if (revision !== undefined) void catchUpWith(revision);
  }, [revision, dataUpdatedAt]);
  useEffect(() => {
    if (shop) go({ shop, country }, 'replace');
  }, [shop, country]);

  if (!edition) {
    return (
      <main className="workspace">
        {settings ? <NoShop /> : <Pending query={query} what="the shops" />}
      </main>
    );
  }
  return (
    <EditionContext value={edition}>
      <div className="workspace">
        <TopBar view={address.view} />
        {error && (
          <p className="banner warning" role="alert">
            {error.message} What you have typed is kept.
            <button onClick={() => void query.refetch()}>Try again</button>
          </p>
        )}
        {!edition.settings.viewer.canWrite && (
          <p className="banner" role="note">
            <span>
              Read-only: this server serves files. Start it with <code>--store shop.db</code> to
              edit.
            </span>
          </p>
        )}
        <View name={address.view} />
      </div>
      <ReviewDialog />
      <NoticeToast />
    </EditionContext>
  );
}

function View({ name }: { name: string | undefined }) {
  if (name === 'history') return <HistoryPage />;
  if (name === 'property-keys') return <PropertyKeysPage />;
  return <CategoriesPage />;
}

function NoShop() {
  return (
    <Placeholder title="There is no shop with a country yet">
      <p>
        Load a catalog with <code>rootline import</code>, or call <code>shopCreate</code> and{' '}
        <code>shopCountryCreate</code> on the admin API. This page then shows it.
      </p>
    </Placeholder>
  );
}
