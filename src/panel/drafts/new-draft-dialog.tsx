import { useState } from 'react';
import { type Address, go } from '../shell/address.js';
import { Dialog } from '../ui/dialog.js';
import { TextField } from '../ui/text-field.js';
import { useAction } from '../ui/use-action.js';
import { showNotice } from '../write/notice.js';
import { createDraft } from './draft-actions.js';

/** Creates a draft and enters it, at the address `then`. */
export function NewDraftDialog({ then, onClose }: { then?: Address; onClose: () => void }) {
  const [name, setName] = useState('');
  const { isBusy, error, run } = useAction();

  async function create() {
    const id = await createDraft(name.trim());
    showNotice(null);
    go({ ...then, draft: String(id) });
    onClose();
  }

  return (
    <Dialog
      title="New draft"
      action="Start"
      isBusy={isBusy}
      isIncomplete={!name.trim()}
      error={error}
      onSubmit={() => run(create)}
      onClose={onClose}
    >
      <TextField
        label="Name of the draft"
        placeholder="Spring campaign"
        note="Edit as always. Shoppers see nothing until the draft is published."
        value={name}
        onChange={setName}
      />
    </Dialog>
  );
}
