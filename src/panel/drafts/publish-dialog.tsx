import { useState } from 'react';
import type { Draft } from '../session/session.js';
import { Dialog } from '../ui/dialog.js';
import { Radio } from '../ui/checkbox.js';
import { isFuture, TimeField, ZoneField } from '../ui/time.js';
import { useAction } from '../ui/use-action.js';
import { quoted } from '../ui/wording.js';
import type { Consequence } from '../write/consequences.js';
import { Consequences } from '../write/review-dialog.js';
import { publishDraft } from './draft-actions.js';

interface Props {
  draft: Draft;
  /** The draft's revision that the page showed when this opened. */
  revision: number;
  consequences: readonly Consequence[];
  onClose: () => void;
}

export function PublishDialog({ draft, revision, consequences, onClose }: Props) {
  const [isLater, setLater] = useState(draft.publishAt != null);
  const [at, setAt] = useState(draft.publishAt ?? undefined);
  const { isBusy, error, run } = useAction();

  async function publish() {
    // The server would take a time that has passed as "at once".
    if (isLater && !isFuture(at)) throw new Error('That time has passed. Choose a later one.');
    await publishDraft(draft, revision, isLater ? at : undefined);
  }

  return (
    <Dialog
      title={`Publish ${quoted(draft.name)}?`}
      action={isLater ? 'Schedule' : 'Publish'}
      isBusy={isBusy}
      isIncomplete={isLater && !at}
      error={error}
      onSubmit={() => run(publish)}
      onClose={onClose}
    >
      <Radio group="when" checked={!isLater} onChoose={() => setLater(false)}>
        Now
      </Radio>
      <Radio group="when" checked={isLater} onChoose={() => setLater(true)}>
        At a set time
      </Radio>
      {isLater && (
        <div className="pair">
          <ZoneField />
          <TimeField label="Publish at" value={at} onChange={setAt} />
        </div>
      )}
      <Consequences all={consequences} />
    </Dialog>
  );
}
