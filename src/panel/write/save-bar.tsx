import { useState } from 'react';
import { useCanWrite, useSession } from '../session/session.js';
import { ErrorText } from '../ui/error-text.js';

interface Props {
  text?: string;
  error?: string;
  /** Someone else was first, and the user has been told. */
  isStale?: boolean;
  onSave: () => Promise<unknown>;
  onDiscard: () => void;
}

export function SaveBar({ text = 'Unsaved changes', error, isStale, onSave, onDiscard }: Props) {
  const { draft } = useSession();
  const canWrite = useCanWrite();
  const [isBusy, setBusy] = useState(false);

  async function save() {
    if (isBusy) return;
    setBusy(true);
    await onSave();
    setBusy(false);
  }

  return (
    <footer className="save-bar" role="group" aria-label="Unsaved changes">
      <div className="spacer">
        {error ? <ErrorText>{error}</ErrorText> : <p>{text}</p>}
        {isStale && (
          <p className="muted small">
            What you typed is kept. Saving replaces only the fields that you changed.
          </p>
        )}
      </div>
      <button onClick={onDiscard}>Discard</button>
      <button
        className="primary"
        disabled={!canWrite}
        aria-disabled={isBusy}
        onClick={() => void save()}
      >
        {isStale ? 'Save anyway' : draft ? 'Save to draft' : 'Save'}
      </button>
    </footer>
  );
}
