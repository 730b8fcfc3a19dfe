import { X } from 'lucide-react';
import { useEffect, useState } from 'react';
import { IconButton } from '../ui/icon-button.js';
import { showNotice, useNotice } from './notice.js';
import { undo } from './undo.js';

const SHOWN_MS = 10_000;

export function NoticeToast() {
  const notice = useNotice();
  const [heldNotice, hold] = useState<typeof notice>(null);
  const revision = notice?.revision;

  useEffect(() => {
    if (!notice || notice.isError || notice === heldNotice) return undefined;
    const timer = setTimeout(() => showNotice(null), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [notice, heldNotice]);

  // Always rendered: a screen reader ignores a live region that appears with its text.
  return (
    <div role="status" aria-label="Notices">
      {notice && (
        <div
          className="toast"
          data-is-error={notice.isError}
          onPointerEnter={() => hold(notice)}
          onFocus={() => hold(notice)}
        >
          <span>{notice.text}</span>
          {revision !== undefined && (
            <button className="link" onClick={() => void undo(revision, { asksAlways: false })}>
              Undo
            </button>
          )}
          <IconButton icon={X} label="Dismiss" onClick={() => showNotice(null)} />
        </div>
      )}
    </div>
  );
}
