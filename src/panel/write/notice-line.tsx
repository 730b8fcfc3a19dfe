import { X } from 'lucide-react';
import { useEffect, useState } from 'react';
import { useSession } from '../session/session.js';
import { IconButton } from '../ui/icon-button.js';
import { shownSentence } from '../ui/wording.js';
import { showNotice, useNotice } from './notice.js';
import { undo } from './undo.js';

const SHOWN_MS = 10_000;

export function NoticeLine() {
  const notice = useNotice();
  const [heldNotice, hold] = useState<typeof notice>(null);
  // Within a draft, the undo would go into the draft.
  const revision = useSession().draft ? undefined : notice?.revision;

  useEffect(() => {
    if (!notice || notice.isError || notice === heldNotice) return undefined;
    const timer = setTimeout(() => showNotice(null), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [notice, heldNotice]);

  // Always rendered: a screen reader ignores a live region that appears with its text.
  return (
    <div className="notices" role="status" aria-label="Notices">
      {notice && (
        <div
          className="notice"
          data-is-error={notice.isError}
          onPointerEnter={() => hold(notice)}
          onFocus={() => hold(notice)}
        >
          <span title={notice.text}>{shownSentence(notice.text)}</span>
          {revision !== undefined && (
            <button className="link" onClick={() => void undo({ revision }, { asksAlways: false })}>
              Undo
            </button>
          )}
          <IconButton icon={X} label="Dismiss" onClick={() => showNotice(null)} />
        </div>
      )}
    </div>
  );
}
