import { use, useState } from 'react';
import { NewDraftDialog } from '../drafts/new-draft-dialog.js';
import { useRights, useSession } from '../session/session.js';
import { SelectField } from '../ui/select-field.js';
import { useTimeText } from '../ui/time.js';
import { NoticeLine } from '../write/notice-line.js';
import { showNotice } from '../write/notice.js';
import { go, useAddress } from './address.js';
import { EditionContext } from './edition.js';
import { Link } from './link.js';

/** Says where edits go, and what the last one did. Notices have their place here, and cover nothing. */
export function ModeBar() {
  const { viewer, drafts, draft } = useSession();
  const { canDraft, canFeed, canWrite } = useRights();
  const hasShop = use(EditionContext) !== undefined;
  const isReviewing = useAddress((address) => address.view === 'review');
  const timeText = useTimeText();
  const [isCreating, setCreating] = useState(false);

  function meaning() {
    if (draft?.publishAt) {
      return `Goes live on ${timeText(draft.publishAt)}.${canWrite ? '' : ' You cannot edit it.'}`;
    }
    if (draft) return 'Shoppers see none of this until it is published.';
    if (canWrite) return 'Shoppers see what you save, at once.';
    if (canFeed) return 'You can import products.';
    return canDraft ? 'You edit in drafts.' : 'You can look, but not edit.';
  }

  return (
    <section className="mode-bar" aria-label="Where edits go">
      {viewer.canWrite ? (
        <div className="row mode">
          <SelectField
            label="Working in"
            hidesLabel
            value={String(draft?.id ?? '')}
            options={[
              ['', 'Live shop'],
              ...drafts.map(({ id, name }) => [String(id), `Draft: ${name}`] as const),
            ]}
            onChange={(id) => {
              showNotice(null);
              go({ draft: id || undefined });
            }}
          />
          <p className="meaning" data-is-essential={!canWrite || draft?.publishAt != null}>
            {meaning()}
          </p>
          {draft && hasShop && !isReviewing && <Link to={{ view: 'review' }}>Review</Link>}
          {!draft && canDraft && (
            <button className="link" onClick={() => setCreating(true)}>
              Start a draft
            </button>
          )}
        </div>
      ) : (
        <p className="muted">
          Read-only: this server serves files. Start it with <code>--store shop.db</code> to edit.
        </p>
      )}
      <NoticeLine />
      {isCreating && <NewDraftDialog onClose={() => setCreating(false)} />}
    </section>
  );
}
