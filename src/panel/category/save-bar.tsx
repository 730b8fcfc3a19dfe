import { useState } from 'react';
import { go } from '../shell/address.js';
import { ErrorText } from '../ui/error-text.js';
import { refusalText } from '../write/outcome.js';
import { discardUnsaved } from './unsaved.js';
import { tabOf } from './tabs.js';
import type { CategoryForm } from './use-category-form.js';

export function SaveBar({ form, name }: { form: CategoryForm; name: string }) {
  const [isBusy, setBusy] = useState(false);
  const error = refusalText(form.faults);

  async function save() {
    if (isBusy) return;
    setBusy(true);
    const [fault] = await form.save(name);
    setBusy(false);
    if (fault?.place) go({ tab: tabOf(fault.place) }, 'replace');
  }

  return (
    <footer className="save-bar" role="group" aria-label="Unsaved changes">
      <div className="spacer">
        {error ? <ErrorText>{error}</ErrorText> : <p>Unsaved changes</p>}
        {form.isStale && (
          <p className="muted small">
            What you typed is kept. Saving replaces only the fields that you changed.
          </p>
        )}
      </div>
      <button onClick={() => discardUnsaved(form.category.id)}>Discard</button>
      <button className="primary" aria-disabled={isBusy} onClick={() => void save()}>
        {form.isStale ? 'Save anyway' : 'Save'}
      </button>
    </footer>
  );
}
