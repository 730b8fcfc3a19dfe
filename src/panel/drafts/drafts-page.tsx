import { useQuery } from '@tanstack/react-query';
import { Plus } from 'lucide-react';
import { useState } from 'react';
import { DraftSizesDocument } from '../api/generated/operations.js';
import { readLive } from '../api/reads.js';
import { useRights, useSession } from '../session/session.js';
import { Link } from '../shell/link.js';
import { WithOutline } from '../tree/with-outline.js';
import { Page } from '../ui/page.js';
import { Section } from '../ui/section.js';
import { useTimeText } from '../ui/time.js';
import { counted } from '../ui/wording.js';
import { ComingUp } from './coming-up.js';
import { NewDraftDialog } from './new-draft-dialog.js';

export function DraftsPage() {
  const { drafts } = useSession();
  const { canDraft } = useRights();
  const timeText = useTimeText();
  const [isCreating, setCreating] = useState(false);
  const revisions = drafts.flatMap(({ id, revision }) => [id, revision]);
  const { data } = useQuery(readLive(DraftSizesDocument, {}, revisions));
  const create = canDraft && (
    <button className="primary" onClick={() => setCreating(true)}>
      <Plus /> New draft
    </button>
  );

  return (
    <WithOutline>
      <Page title="Drafts" actions={create}>
        <Section
          title="Work that shoppers do not see yet"
          hint="Prepare it, look at it in the shop, and publish it at once or at a set time."
          isForReading
        >
          {drafts.length === 0 && <p className="muted">There is no draft.</p>}
          <ul className="lines">
            {drafts.map(({ id, name, author, createdAt, status }) => {
              const size = data?.drafts.nodes.find((each) => each.id === id);
              return (
                <li key={id}>
                  <div className="spacer">
                    <Link to={{ draft: String(id), view: 'review' }}>
                      <bdi>{name}</bdi>
                    </Link>
                    <small>
                      {size && `${counted(size.differences.totalCount, 'change')} · `}
                      {author} · {timeText(createdAt)}
                    </small>
                  </div>
                  {size && size.conflicts.length > 0 && (
                    <span className="mark caution">
                      {counted(size.conflicts.length, 'conflict')}
                    </span>
                  )}
                  {status === 'SCHEDULED' && <span className="mark draft">Scheduled</span>}
                </li>
              );
            })}
          </ul>
        </Section>
        <ComingUp />
        {isCreating && (
          <NewDraftDialog then={{ view: undefined }} onClose={() => setCreating(false)} />
        )}
      </Page>
    </WithOutline>
  );
}
