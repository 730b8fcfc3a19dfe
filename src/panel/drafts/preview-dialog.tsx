import { useState } from 'react';
import { AddressesDocument, PreviewTokenDocument } from '../api/generated/operations.js';
import { LIVE, request } from '../api/request.js';
import { useSession } from '../session/session.js';
import { useAddress } from '../shell/address.js';
import { useEdition } from '../shell/edition.js';
import { Dialog } from '../ui/dialog.js';
import { TextField } from '../ui/text-field.js';
import { TimeField, useTimeText, ZoneField } from '../ui/time.js';
import { useAction } from '../ui/use-action.js';
import { countryName, quoted } from '../ui/wording.js';
import { accepted } from './draft-actions.js';

/** Makes a link that shows the draft, or a later time, in the real shop: at the open category. */
export function PreviewDialog({ at: firstAt, onClose }: { at?: string; onClose: () => void }) {
  const { shop, country, countryCode, locale } = useEdition();
  const { draft } = useSession();
  const categoryId = Number(useAddress((address) => address.category));
  const timeText = useTimeText();
  const [at, setAt] = useState(firstAt);
  const [made, setMade] = useState<{ token: string; link?: string; expiresAt: string }>();
  const { isBusy, error, run } = useAction();

  async function make() {
    const { token, expiresAt } = accepted(
      await request(PreviewTokenDocument, { draftId: draft?.id, at }, LIVE),
    );
    if (!token || !expiresAt) return;
    const { tree } = await request(AddressesDocument, { shopKey: shop.key, countryCode, locale });
    const path = tree.find(({ id }) => id === categoryId)?.path;
    setMade({ token, expiresAt, link: linkTo(country.url, path, token) });
  }

  return (
    <Dialog
      title={`Preview ${draft ? quoted(draft.name) : 'a later time'} in the shop`}
      action={made ? 'Done' : 'Make a link'}
      isBusy={isBusy}
      isIncomplete={!draft && !at}
      isDone={made !== undefined}
      error={error}
      onSubmit={made ? onClose : () => run(make)}
      onClose={onClose}
    >
      {!made && (
        <>
          <div className="pair">
            <ZoneField />
            <TimeField
              label={draft ? 'As it will be at (optional)' : 'As it will be at'}
              value={at}
              onChange={setAt}
            />
          </div>
          <p className="muted small">
            A time also shows the campaigns and drafts that are live by then.
          </p>
        </>
      )}
      {made?.link && (
        <a href={made.link} target="_blank" rel="noreferrer">
          Open the preview
        </a>
      )}
      {made && (
        <TextField
          label={made.link ? 'Link to send' : 'Preview token'}
          readOnly
          autoFocus
          value={made.link ?? made.token}
          onChange={() => undefined}
          onFocus={({ target }) => (target as HTMLInputElement).select()}
          note={
            made.link
              ? `Whoever has it sees the preview, until ${timeText(made.expiresAt)}.`
              : `For a link, enter the shop’s address in ${countryName(countryCode)} under Settings.`
          }
        />
      )}
    </Dialog>
  );
}

/** The shop's address is kept as it was given, so it may be no web address at all. */
function linkTo(shopUrl: string | null | undefined, path: string | undefined, token: string) {
  const url = URL.parse(shopUrl ?? '');
  if (!url || !/^https?:$/.test(url.protocol)) return undefined;
  if (path) url.pathname = url.pathname.replace(/\/$/, '') + path;
  url.searchParams.set('preview', token);
  return url.href;
}
