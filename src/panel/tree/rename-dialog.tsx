import { useState } from 'react';
import { useEdition } from '../shell/edition.js';
import { Dialog } from '../ui/dialog.js';
import { TextField } from '../ui/text-field.js';
import { countryName, languageName, quoted } from '../ui/wording.js';
import { useFormWrite } from '../write/use-form-write.js';
import { type Entry, useOutline } from './outline.js';

export function RenameDialog({ entry, onClose }: { entry: Entry; onClose: () => void }) {
  const { country, countryCode, locale } = useEdition();
  const [typed, setTyped] = useState(entry.name);
  const form = useFormWrite(useOutline().revision, onClose);
  const { id } = entry;
  const name = typed.trim();
  // The name to change is the one that the tree shows.
  const isCountryName = entry.countryName != null && locale === country.defaultLanguageCode;
  const what = `${quoted(entry.name)} to ${quoted(name)}`;

  return (
    <Dialog
      title={`Rename ${quoted(entry.name)}`}
      action="Rename"
      isBusy={form.isBusy}
      isIncomplete={!name}
      error={form.errorBesides('name')}
      onSubmit={() =>
        form.submit({
          title: `Rename ${what}?`,
          action: 'Rename',
          notice: `Renamed ${what}.`,
          categoryId: id,
          changes: [
            isCountryName
              ? { categoryCountryUpdate: { id, countryCode, name } }
              : { categoryUpdate: { id, name: { [locale]: name } } },
          ],
        })
      }
      onClose={onClose}
    >
      <TextField
        label={`Name in ${isCountryName ? countryName(countryCode) : languageName(locale)}`}
        value={typed}
        onChange={setTyped}
        error={form.errorAt('name')}
      />
    </Dialog>
  );
}
