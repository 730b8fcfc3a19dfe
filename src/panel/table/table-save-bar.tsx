import { faultsOf, toChanges, toFault } from '../category/to-changes.js';
import {
  changeUnsaved,
  discardUnsaved,
  settleUnsaved,
  type Unsaved,
  useUnsaved,
} from '../category/unsaved.js';
import { countriesOfTree, useEdition } from '../shell/edition.js';
import { type Entry, nameOfAll, useOutline } from '../tree/outline.js';
import { quoted } from '../ui/wording.js';
import { refusalText } from '../write/outcome.js';
import { SaveBar } from '../write/save-bar.js';
import { write } from '../write/write.js';

type Edited = Unsaved & { readonly entry: Entry };

/** Saves the unsaved edits of all the tree's categories, as one version. */
export function TableSaveBar() {
  const countries = countriesOfTree(useEdition());
  const outline = useOutline();
  const all = [...useUnsaved()].flatMap(([id, unsaved]): Edited | [] => {
    const entry = outline.find(id);
    return entry ? { ...unsaved, entry } : [];
  });
  if (all.length === 0) return null;
  const what = nameOfAll(all.map(({ entry }) => entry));

  async function save() {
    for (const { entry, edits } of all)
      changeUnsaved(entry.id, () => ({ faults: faultsOf(edits) }));
    if (all.some(({ edits }) => faultsOf(edits).length > 0)) return;

    const changes = all.map(({ entry, edits }) => toChanges({ id: entry.id, countries }, edits));
    const { isDone, refusals, staleAt } = await write({
      title: `Save the changes to ${what}?`,
      action: 'Save',
      notice: `Saved ${what}.`,
      categoryId: all.length === 1 ? all[0]?.entry.id : undefined,
      expectedRevision: Math.min(...all.map(({ revision }) => revision ?? outline.revision)),
      changes: changes.flat(),
    });
    for (const [index, { entry, edits }] of all.entries()) {
      const own = refusals.filter(({ change }) => !change || changes[index]?.includes(change));
      if (isDone) settleUnsaved(entry.id, edits);
      else {
        changeUnsaved(entry.id, () => ({
          faults: own.map(toFault),
          ...(staleAt !== undefined && { revision: staleAt, isStale: true }),
        }));
      }
    }
  }

  const faults = all.flatMap(({ entry, faults: own }) =>
    own.map(({ place, message }) => ({
      message: place ? `${quoted(entry.name)}: ${message}` : message,
    })),
  );
  return (
    <SaveBar
      text={`Unsaved changes to ${what}`}
      error={refusalText(faults.slice(0, 3))}
      isStale={all.some(({ isStale }) => isStale)}
      onSave={save}
      onDiscard={() => all.forEach(({ entry }) => discardUnsaved(entry.id))}
    />
  );
}
