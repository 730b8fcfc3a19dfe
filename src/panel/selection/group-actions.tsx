import { FolderInput, Merge, Power, PowerOff, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { useCanWrite, useSession } from '../session/session.js';
import { useEdition } from '../shell/edition.js';
import { type Entry, useOutline } from '../tree/outline.js';
import { useAction } from '../ui/use-action.js';
import { deleteCategories } from './delete-categories.js';
import { MergeDialog } from './merge-dialog.js';
import { MoveDialog } from './move-dialog.js';
import { switchCategories } from './switch-categories.js';

/** What can be done to several categories at once, each as one version. */
export function GroupActions({ entries, onClear }: { entries: Entry[]; onClear: () => void }) {
  const edition = useEdition();
  const outline = useOutline();
  const canWrite = useCanWrite();
  const { draft } = useSession();
  const [dialog, setDialog] = useState<'move' | 'merge'>();
  const close = () => setDialog(undefined);
  const { isBusy, run } = useAction();
  const switchTo = (isActive: boolean) =>
    run(() => switchCategories({ edition, outline, draft }, entries, isActive));
  return (
    <div className="row wrap" role="group" aria-label="For the selected categories">
      {canWrite && (
        <>
          <button aria-disabled={isBusy} onClick={() => switchTo(true)}>
            <Power /> Switch on
          </button>
          <button aria-disabled={isBusy} onClick={() => switchTo(false)}>
            <PowerOff /> Switch off
          </button>
          <button onClick={() => setDialog('move')}>
            <FolderInput /> Move…
          </button>
          <button onClick={() => setDialog('merge')}>
            <Merge /> Merge…
          </button>
          <button
            aria-disabled={isBusy}
            onClick={() => run(() => deleteCategories(outline, entries))}
          >
            <Trash2 /> Delete…
          </button>
        </>
      )}
      <button className="link" onClick={onClear}>
        Clear the selection
      </button>
      {dialog === 'merge' && <MergeDialog entries={entries} onClose={close} />}
      {dialog === 'move' && <MoveDialog entries={entries} onClose={close} />}
    </div>
  );
}
