import { useRef, useState } from 'react';
import { messageOf } from '../api/request.js';
import { Checkbox } from '../ui/checkbox.js';
import { Dialog } from '../ui/dialog.js';
import { formatNumber, shownSentence } from '../ui/wording.js';
import type { Consequence } from './consequences.js';
import { type OpenReview, tickedAtFirst, useOpenReview } from './review.js';

const LINES_AT_FIRST = 4;
const LINES_PER_STEP = 200;

export function ReviewDialog() {
  const review = useOpenReview();
  return review && <ShownReview {...review} />;
}

function ShownReview(review: OpenReview) {
  const { subject, options, consequences, consequencesWith, decide, ...dialog } = review;
  const [ticked, setTicked] = useState(() => tickedAtFirst(options));
  const [shown, setShown] = useState(consequences);
  const [error, setError] = useState<string>();
  const [isBehind, setBehind] = useState(false);
  const latest = useRef(ticked);

  /** Answers may arrive out of order, so only that for the latest ticks is shown. */
  async function tick(id: string, isOn: boolean) {
    const next = new Set(isOn ? [...ticked, id] : [...ticked].filter((each) => each !== id));
    latest.current = next;
    setTicked(next);
    setBehind(true);
    const answer = await consequencesWith?.(next).catch(messageOf);
    if (latest.current !== next) return;
    if (typeof answer === 'object') setShown(answer);
    setError(typeof answer === 'string' ? answer : undefined);
    setBehind(false);
  }

  return (
    <Dialog
      {...dialog}
      isIncomplete={isBehind || error !== undefined}
      error={error}
      onSubmit={() => decide(ticked)}
      onClose={() => decide(undefined)}
    >
      {subject && <p>{shownSentence(subject)}</p>}
      {options?.map(({ id, label }) => (
        <Checkbox key={id} checked={ticked.has(id)} onChange={(isOn) => void tick(id, isOn)}>
          {label}
        </Checkbox>
      ))}
      <Consequences all={shown} />
      {shown.length === 0 && <p>No category goes offline, or changes its path or products.</p>}
      <p className="muted small">Nothing has changed yet.</p>
    </Dialog>
  );
}

export function Consequences({ all }: { all: readonly Consequence[] }) {
  return all.map((each) => <ConsequenceList key={each.headline} {...each} />);
}

function ConsequenceList({ headline, lines, isGrave }: Consequence) {
  const [shown, setShown] = useState(LINES_AT_FIRST);
  return (
    <div className="consequence" data-is-grave={isGrave}>
      <h3>{headline}</h3>
      <ul>
        {lines.slice(0, shown).map(({ text }, index) => (
          <li key={index}>{text}</li>
        ))}
      </ul>
      {lines.length > shown && (
        <button type="button" className="link" onClick={() => setShown(shown + LINES_PER_STEP)}>
          and {formatNumber(lines.length - shown)} more
        </button>
      )}
    </div>
  );
}
