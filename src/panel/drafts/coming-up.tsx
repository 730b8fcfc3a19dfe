import { type ReactNode, useState } from 'react';
import { useRights, useSession } from '../session/session.js';
import { useEdition } from '../shell/edition.js';
import { Link } from '../shell/link.js';
import { CategoryLink } from '../tree/category-link.js';
import { liveTimesOf, useOutline } from '../tree/outline.js';
import { Section } from '../ui/section.js';
import { isFuture, useTimeText } from '../ui/time.js';
import { countryName, quoted } from '../ui/wording.js';
import { PreviewDialog } from './preview-dialog.js';

interface Event {
  readonly at: string;
  readonly what: ReactNode;
}

/** Scheduled drafts and categories' live times, the soonest first. */
export function ComingUp() {
  const { countryCode } = useEdition();
  const outline = useOutline();
  const { drafts } = useSession();
  const { canPreview } = useRights();
  const timeText = useTimeText();
  const [preview, setPreview] = useState<{ at?: string }>();

  const publishings = drafts.flatMap(({ id, name, publishAt: at }): Event | [] => {
    const link = <Link to={{ draft: String(id), view: 'review' }}>{quoted(name)}</Link>;
    const fate = isFuture(at) ? 'is published' : 'is due, and waits while it has conflicts';
    return at
      ? {
          at,
          what: (
            <>
              The draft {link} {fate}
            </>
          ),
        }
      : [];
  });
  const campaigns = outline.entries.flatMap((entry) => {
    const { liveFrom, liveUntil } = liveTimesOf(entry);
    const start = entry.isActive ? 'goes live' : 'is due, but stays offline while it is inactive';
    return [
      [liveFrom, start],
      [liveUntil, 'goes offline'],
    ].flatMap(([at, fate]): Event | [] =>
      at && isFuture(at)
        ? {
            at,
            what: (
              <>
                <CategoryLink id={entry.id} /> {fate}
              </>
            ),
          }
        : [],
    );
  });
  const events = [...publishings, ...campaigns].sort((a, b) => Date.parse(a.at) - Date.parse(b.at));

  return (
    <Section title={`Coming up in ${countryName(countryCode)}`} isForReading>
      {events.length === 0 && <p className="muted">Nothing is scheduled.</p>}
      <ol className="lines">
        {events.map(({ at, what }, index) => (
          <li key={index}>
            <div className="spacer">
              {what}
              <small>{timeText(at)}</small>
            </div>
            {canPreview && (
              <button aria-label={`Preview ${timeText(at)}`} onClick={() => setPreview({ at })}>
                Preview
              </button>
            )}
          </li>
        ))}
      </ol>
      {canPreview && <button onClick={() => setPreview({})}>Preview another time…</button>}
      {preview && <PreviewDialog {...preview} onClose={() => setPreview(undefined)} />}
    </Section>
  );
}
