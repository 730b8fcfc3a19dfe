import { useState } from 'react';
import type { SettingsQuery } from '../api/generated/operations.js';
import { Checkbox } from '../ui/checkbox.js';
import { Dialog } from '../ui/dialog.js';
import { TextField } from '../ui/text-field.js';
import { quoted } from '../ui/wording.js';
import { useFormWrite } from '../write/use-form-write.js';

export type PropertyKey = SettingsQuery['propertyKeys'][number];

/** Changes `existing`, or creates a key. */
export function KeyDialog({ existing, onClose }: { existing?: PropertyKey; onClose: () => void }) {
  const [typed, setTyped] = useState(existing?.key ?? '');
  const [isInheritable, setInheritable] = useState(existing?.isInheritable ?? false);
  const form = useFormWrite(undefined, onClose);
  const key = typed.trim();
  const wording = existing
    ? { title: `Change the key ${quoted(existing.key)}`, action: 'Save' }
    : { title: 'New property key', action: 'Create' };
  const change = existing
    ? { propertyKeyUpdate: { key: existing.key, newKey: key, isInheritable } }
    : { propertyKeyCreate: { key, isInheritable } };

  return (
    <Dialog
      {...wording}
      isBusy={form.isBusy}
      isIncomplete={!key}
      error={form.errorBesides('key', 'newKey')}
      onSubmit={() =>
        form.submit({ ...wording, notice: `Saved the key ${quoted(key)}.`, changes: [change] })
      }
      onClose={onClose}
    >
      <TextField
        label="Key"
        spellCheck={false}
        value={typed}
        onChange={setTyped}
        error={form.errorAt('key', 'newKey')}
      />
      <Checkbox checked={isInheritable} onChange={setInheritable}>
        Inheritable<small>A category’s value reaches all the categories below it.</small>
      </Checkbox>
    </Dialog>
  );
}
