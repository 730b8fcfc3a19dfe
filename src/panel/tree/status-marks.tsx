import { isFuture, useTimeText } from '../ui/time.js';
import { type Entry, liveTimesOf } from './outline.js';

export function StatusMarks({ entry }: { entry: Entry }) {
  const timeText = useTimeText();
  const { liveFrom, liveUntil } = liveTimesOf(entry);
  const timed = (text: string, title: string) => (
    <span className="mark draft" title={title}>
      {text}
    </span>
  );
  return (
    <>
      {!entry.isActive && <span className="mark">Inactive</span>}
      {!entry.isVisible && <span className="mark">Hidden</span>}
      {liveFrom && isFuture(liveFrom)
        ? timed('Coming', `Live from ${timeText(liveFrom)}`)
        : liveUntil &&
          timed(isFuture(liveUntil) ? 'Timed' : 'Ended', `Live until ${timeText(liveUntil)}`)}
    </>
  );
}
