import { useRef, useState } from 'react';
import { queryClient } from '../api/reads.js';
import { useUnsaved } from '../category/unsaved.js';
import { deleteCategories } from '../selection/delete-categories.js';
import { MergeDialog } from '../selection/merge-dialog.js';
import { MoveDialog } from '../selection/move-dialog.js';
import { moveTo, type Place, placeAfterStep, type Step } from '../selection/moves.js';
import type { Group } from '../selection/use-group.js';
import { go, toCategory } from '../shell/address.js';
import { useCanWrite } from '../session/session.js';
import { useEdition } from '../shell/edition.js';
import { Link } from '../shell/link.js';
import { counted, formatNumber, quoted } from '../ui/wording.js';
import { failed, noticeRefusals } from '../write/outcome.js';
import { write } from '../write/write.js';
import { CreateDialog } from './create-dialog.js';
import { type Entry, outlineOf, readTree, useOutline } from './outline.js';
import { RenameDialog } from './rename-dialog.js';
import { useSearch } from './search.js';
import { type Command, commandOf } from './shortcuts.js';
import { TreeToolbar } from './tree-toolbar.js';
import { type TreeHandle, TreeView } from './tree-view.js';
import { useOpenBranches } from './use-open-branches.js';

interface Props {
  selected: Entry | undefined;
  group: Group;
  /** A row was clicked. */
  onOpen: () => void;
}

export function TreePane({ selected, group, onOpen }: Props) {
  const edition = useEdition();
  const outline = useOutline();
  const canWrite = useCanWrite();
  const tree = useRef<TreeHandle>(null);
  const searchField = useRef<HTMLInputElement>(null);
  const waitingSteps = useRef<{ id: number; step: Step }[]>([]);
  const [term, setTerm] = useState('');
  const [dialog, setDialog] = useState<{ command: Command; entries: Entry[] }>();
  const [isBusy, setBusy] = useState(false);
  const [openIds, setOpenIds] = useOpenBranches(outline, selected);
  const matches = useSearch(term);

  /** One write at a time, since each is worked out from the tree that the last one left. */
  async function alone(work: () => Promise<unknown>) {
    if (isBusy) return;
    setBusy(true);
    await work().catch((error: unknown) => noticeRefusals(failed(error)));
    waitingSteps.current = [];
    setBusy(false);
    tree.current?.focus();
  }
  const move = (entries: Entry[], place: Place) =>
    alone(() => write(moveTo(outline, entries, place)).then(noticeRefusals));

  /** Keys that are pressed during a move wait their turn. A no, or a refusal, drops the rest. */
  async function takeSteps() {
    for (const { id, step } of waitingSteps.current) {
      const latest = outlineOf(await queryClient.query(readTree(edition)));
      const entry = latest.find(id);
      const place = entry && placeAfterStep(latest, entry, step);
      if (place && !noticeRefusals(await write(moveTo(latest, [entry], place))).isDone) return;
    }
  }

  function run(command: Command) {
    if (command === 'search') searchField.current?.select();
    else if (!canWrite) return;
    else if (command === 'create') setDialog({ command, entries: selected ? [selected] : [] });
    else if (!selected) return;
    else if (command === 'rename') setDialog({ command, entries: [selected] });
    else if (command === 'move' || command === 'merge')
      setDialog({ command, entries: group.entries });
    else if (command === 'delete') void alone(() => deleteCategories(outline, group.entries));
    else if (!matches && group.entries.length === 1) {
      const isFirst = waitingSteps.current.length === 0;
      waitingSteps.current.push({ id: selected.id, step: command });
      if (isFirst) void alone(takeSteps);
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
          placeholder="Search by name, path or key"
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
        group={group}
        onOpen={onOpen}
        matches={matches}
        openIds={openIds}
        onOpenIds={setOpenIds}
        onMove={move}
        onKeyDown={(event) => {
          if (event.key === 'Escape') {
            setTerm('');
            group.clear();
          }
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
        <UnsavedLink selected={selected} />
        {selected && (
          <Link className="keyboard-help" to={toCategory(undefined)}>
            Keyboard help
          </Link>
        )}
      </footer>
      {dialog?.command === 'create' && (
        <CreateDialog parent={dialog.entries[0]} onClose={closeDialog} />
      )}
      {dialog?.command === 'rename' && dialog.entries[0] && (
        <RenameDialog entry={dialog.entries[0]} onClose={closeDialog} />
      )}
      {dialog?.command === 'merge' && (
        <MergeDialog entries={dialog.entries} onClose={closeDialog} />
      )}
      {dialog?.command === 'move' && <MoveDialog entries={dialog.entries} onClose={closeDialog} />}
    </section>
  );
}

/** Leads to the next category with unsaved edits, wherever it is. */
function UnsavedLink({ selected }: { selected: Entry | undefined }) {
  const ids = [...useUnsaved().keys()];
  const next = ids[(ids.indexOf(selected?.id ?? 0) + 1) % ids.length];
  return (
    next !== undefined && (
      <Link className="caution" to={toCategory(next)}>
        {formatNumber(ids.length)} unsaved
      </Link>
    )
  );
}
