import { useMemo, useRef, useState } from 'react';
import { go, toCategory } from '../shell/address.js';
import { useCanWrite } from '../shell/edition.js';
import { Link } from '../shell/link.js';
import { counted, quoted } from '../ui/wording.js';
import { noticeRefusals } from '../write/outcome.js';
import { write } from '../write/write.js';
import { CreateDialog } from './create-dialog.js';
import { deleteCategory } from './delete-category.js';
import { MoveDialog } from './move-dialog.js';
import { moveTo, type Place, placeAfterStep } from './moves.js';
import { type Entry, useOutline } from './outline.js';
import { RenameDialog } from './rename-dialog.js';
import { search } from './search.js';
import { type Command, commandOf } from './shortcuts.js';
import { TreeToolbar } from './tree-toolbar.js';
import { type TreeHandle, TreeView } from './tree-view.js';
import { useOpenBranches } from './use-open-branches.js';

export function TreePane({ selected }: { selected: Entry | undefined }) {
  const outline = useOutline();
  const canWrite = useCanWrite();
  const tree = useRef<TreeHandle>(null);
  const searchField = useRef<HTMLInputElement>(null);
  const [term, setTerm] = useState('');
  const [dialog, setDialog] = useState<{ command: Command; entry?: Entry }>();
  const [isBusy, setBusy] = useState(false);
  const [openIds, setOpenIds] = useOpenBranches(outline, selected);
  const matches = useMemo(() => (term.trim() ? search(outline, term) : undefined), [outline, term]);

  /** One write at a time, since each is worked out from the tree that the last one left. */
  async function alone(work: () => Promise<unknown>) {
    if (isBusy) return;
    setBusy(true);
    await work();
    setBusy(false);
    tree.current?.focus();
  }
  const move = (entry: Entry, place: Place) =>
    alone(() => write(moveTo(outline, entry, place)).then(noticeRefusals));

  function run(command: Command) {
    if (command === 'search') searchField.current?.select();
    else if (!canWrite) return;
    else if (command === 'create' || command === 'rename' || command === 'move')
      setDialog({ command, entry: selected });
    else if (selected && command === 'delete') void alone(() => deleteCategory(outline, selected));
    else if (selected && command !== 'delete' && !matches) {
      const place = placeAfterStep(outline, selected, command);
      if (place) void move(selected, place);
    }
  }

  function closeDialog() {
    setDialog(undefined);
    tree.current?.focus();
  }

  return (
    <section className="tree-pane" aria-label="Tree" aria-busy={isBusy}>
      <header className="stack">
        <input
          ref={searchField}
          type="search"
          aria-label="Search categories"
          placeholder="Search by name or id"
          value={term}
          onChange={({ target }) => setTerm(target.value)}
          onKeyDown={({ key }) => {
            if (key === 'Enter' || key === 'ArrowDown') tree.current?.focus();
          }}
        />
        <TreeToolbar
          hasSelection={selected !== undefined}
          onCommand={run}
          onExpandAll={() => setOpenIds(outline.entries.map(({ id }) => id))}
          onCollapseAll={() => {
            if (selected) go(toCategory(outline.rootline(selected.id)[0]?.id));
            setOpenIds([]);
          }}
        />
      </header>
      {matches?.length === 0 && (
        <p className="no-match muted">
          Nothing matches {quoted(term.trim())} in this language. Try fewer letters.
        </p>
      )}
      <TreeView
        ref={tree}
        selected={selected}
        matches={matches}
        openIds={openIds}
        onOpenIds={setOpenIds}
        onMove={move}
        onKeyDown={(event) => {
          if (event.key === 'Escape') setTerm('');
          const command = commandOf(event);
          if (!command) return;
          event.preventDefault();
          run(command);
        }}
      />
      <footer className="row muted small">
        <span className="spacer" aria-live="polite">
          {matches
            ? counted(matches.length, 'match', 'matches')
            : counted(outline.entries.length, 'category', 'categories')}
        </span>
        {selected && <Link to={toCategory(undefined)}>Keyboard help</Link>}
      </footer>
      {dialog?.command === 'create' && <CreateDialog parent={dialog.entry} onClose={closeDialog} />}
      {dialog?.command === 'rename' && dialog.entry && (
        <RenameDialog entry={dialog.entry} onClose={closeDialog} />
      )}
      {dialog?.command === 'move' && dialog.entry && (
        <MoveDialog entry={dialog.entry} onClose={closeDialog} />
      )}
    </section>
  );
}
