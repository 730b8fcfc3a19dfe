import { useId, useState } from 'react';
import { TextField } from '../ui/text-field.js';
import { formatNumber } from '../ui/wording.js';
import { ROOT, useOutline } from './outline.js';
import { search } from './search.js';

const MOST_SHOWN = 50;

interface Props {
  value: number | undefined;
  onChange: (id: number) => void;
  /** Is asked about `ROOT` too, which stands for the top level. */
  isOffered: (id: number) => boolean;
}

export function CategoryPicker({ value, onChange, isOffered }: Props) {
  const outline = useOutline();
  const group = useId();
  const [term, setTerm] = useState('');
  const found = term.trim() ? search(outline, term) : [{ id: ROOT }, ...outline.entries];
  const ids = found.map(({ id }) => id).filter(isOffered);
  const shown = ids.slice(0, MOST_SHOWN);
  // What was chosen stays in sight, since it is what the dialog's button acts on.
  if (value !== undefined && !shown.includes(value)) shown.unshift(value);

  return (
    <>
      <TextField label="Find a category" value={term} onChange={setTerm} />
      <div className="picker" role="radiogroup" aria-label="Categories">
        {shown.map((id) => (
          <label key={id} className="choice">
            <input type="radio" name={group} checked={id === value} onChange={() => onChange(id)} />
            <span>{id === ROOT ? 'Top level' : outline.trail(id)}</span>
          </label>
        ))}
        {ids.length === 0 && <p className="muted">No category matches.</p>}
        {ids.length > MOST_SHOWN && (
          <p className="muted">Type to find {formatNumber(ids.length - MOST_SHOWN)} more.</p>
        )}
      </div>
    </>
  );
}
