import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useEffect, useMemo, useRef } from 'react';
import { PulseDocument, type PulseQuery, SettingsDocument } from '../api/generated/operations.js';
import { catchUpWith, read, readAllAgain, readLive } from '../api/reads.js';
import { SessionContext } from '../session/session.js';
import { WelcomePage } from '../settings/welcome-page.js';
import { Pending } from '../ui/pending.js';
import { showNotice } from '../write/notice.js';
import { ReviewDialog } from '../write/review-dialog.js';
import { go, useAddress } from './address.js';
import { chooseEdition, EditionContext, SettingsContext } from './edition.js';
import { ModeBar } from './mode-bar.js';
import { TopBar } from './top-bar.js';
import { viewNamed } from './views.js';

const POLL_MS = 10_000;

/** The panel after signing in. It polls the revisions, so that others' edits show. */
export function Workspace() {
  const address = useAddress();
  const pulse = useQuery({
    ...readLive(PulseDocument, {}),
    refetchInterval: POLL_MS,
    refetchOnWindowFocus: 'always',
  });
  const session = useSessionOf(pulse.data, address.draft, pulse.dataUpdatedAt);
  const query = useQuery({
    ...read(SettingsDocument, {}),
    enabled: session !== undefined,
    placeholderData: keepPreviousData,
  });
  const settings = query.data;
  const edition = settings && chooseEdition(settings, address);
  const [shop, country] = [edition?.shop.key, edition?.countryCode];
  const isSettled = !query.isPlaceholderData;

  useEffect(() => {
    if (shop && isSettled) go({ shop, country }, 'replace');
  }, [shop, country, isSettled]);

  if (!session || !settings) {
    return (
      <main className="workspace">
        <Pending query={session ? query : pulse} what="the shops" />
      </main>
    );
  }
  const { Page } = edition ? viewNamed(address.view) : { Page: WelcomePage };
  return (
    <SessionContext value={session}>
      <SettingsContext value={settings}>
        <EditionContext value={edition}>
          <div className="workspace" data-is-draft={session.draft !== undefined}>
            <TopBar />
            <ModeBar />
            {pulse.error && (
              <p className="banner warning" role="alert">
                {pulse.error.message} What you have typed is kept.
                <button onClick={() => void pulse.refetch()}>Try again</button>
              </p>
            )}
            <Page key={session.draft?.id} />
          </div>
          <ReviewDialog />
        </EditionContext>
      </SettingsContext>
    </SessionContext>
  );
}

/** Follows the polls: reads again what is out of date, and leaves a draft that has been closed. */
function useSessionOf(pulse: PulseQuery | undefined, wanted: string | undefined, polledAt: number) {
  const draft = pulse?.drafts.nodes.find(({ id }) => String(id) === wanted);
  const isGone = pulse !== undefined && wanted !== undefined && !draft;
  const [live, own] = [pulse?.revision, draft?.revision];
  const lastLive = useRef(live);

  useEffect(() => {
    if (live === undefined) return;
    // A draft stands on the live shop, and changes with it while its own revision stays.
    const hasMoved = own !== undefined && live !== (lastLive.current ?? live);
    void (hasMoved ? readAllAgain() : catchUpWith(live, own));
    lastLive.current = live;
  }, [live, own, polledAt]);

  useEffect(() => {
    if (!isGone) return;
    go({ draft: undefined }, 'replace');
    const text = 'That draft has been published or discarded. You are in the live shop now.';
    showNotice({ text, isError: true });
  }, [isGone]);

  return useMemo(
    () =>
      pulse && !isGone ? { viewer: pulse.viewer, drafts: pulse.drafts.nodes, draft } : undefined,
    [pulse, draft, isGone],
  );
}
