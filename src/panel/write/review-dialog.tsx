import { useState } from 'react';
import { Checkbox } from '../ui/checkbox.js';
import { Dialog } from '../ui/dialog.js';
import { formatNumber } from '../ui/wording.js';
import type { Consequence } from './consequences.js';
import { type Review, useOpenReview, type Verdict } from './review.js';

const LINES_AT_FIRST = 4;
const LINES_PER_STEP = 200;

export function ReviewDialog() {
  const review = useOpenReview();
  return review && <OpenReview {...review} />;
}

function OpenReview({
  consequences,
  option,
  decide,
  ...dialog
}: Review & { decide: (verdict: Verdict) => void }) {
  const [hasOption, setHasOption] = useState(false);
  return (
    <Dialog
      {...dialog}
      onSubmit={() => decide(hasOption ? 'applyWithOption' : 'apply')}
      onClose={() => decide('cancel')}
    >
      {option && (
        <Checkbox checked={hasOption} onChange={setHasOption}>
          {option}
        </Checkbox>
      )}
      {consequences.map((each) => (
        <ConsequenceList key={each.headline} {...each} />
      ))}
      {consequences.length === 0 && <p>No category is affected.</p>}

      <p className="muted small">Nothing has changed yet. History can undo it afterwards.</p>
    </Dialog>
  );
}

function ConsequenceList({ headline, lines }: Consequence) {
  const [shown, setShown] = useState(LINES_AT_FIRST);
  return (
    <div className="consequence">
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
