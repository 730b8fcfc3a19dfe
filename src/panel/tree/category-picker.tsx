import { type KeyboardEvent, useEffect, useId, useLayoutEffect, useState } from 'react';
import { ARROW_STEPS } from '../ui/arrow-steps.js';
import { TextField } from '../ui/text-field.js';
import { formatNumber } from '../ui/wording.js';
import { ROOT, useOutline } from './outline.js';
import { useSearch } from './search.js';

const MOST_SHOWN = 50;

interface Props {
  value: number | undefined;
  /** Must be the same function at every render, as a state's setter is. */
  onChange: (id: number | undefined) => void;
  /** Is asked about `ROOT` too, which stands for the top level. */
  isOffered: (id: number) => boolean;
  /** Listed first, until something is typed. */
  likelyIds?: readonly number[];
}

/** Typing chooses the best match and the arrow keys another, so Enter can submit the dialog. */
export function CategoryPicker({ value, onChange, isOffered, likelyIds = [] }: Props) {
  const outline = useOutline();
  const listId = useId();
  const [term, setTerm] = useState('');
  const matches = useSearch(term);
  const found = matches?.map(({ id }) => id) ?? [
    ...new Set([...likelyIds, ROOT, ...outline.entries.map(({ id }) => id)]),
  ];
  const ids = found.filter(isOffered);
  const shown = ids.slice(0, MOST_SHOWN);
  const best = matches && shown[0];
  const optionId = value === undefined ? undefined : `${listId}-${value}`;

  // Before the next key is handled. After a plain effect, a quick Enter would submit the last choice.
  useLayoutEffect(() => onChange(best), [onChange, best, term]);
  useEffect(() => {
    document.getElementById(optionId ?? '')?.scrollIntoView({ block: 'nearest' });
  }, [optionId]);

  function step(event: KeyboardEvent) {
    const by = ARROW_STEPS[event.key];
    if (!by) return;
    event.preventDefault();
    onChange(shown[shown.indexOf(value ?? -1) + by] ?? value);
  }

  return (
    <>
      <TextField
        label="Find a category"
        role="combobox"
        aria-expanded
        aria-controls={listId}
        aria-activedescendant={optionId}
        value={term}
        onChange={setTerm}
        onKeyDown={step}
      />
      <div
        id={listId}
        className="picker"
        role="listbox"
        aria-label="Categories"
        onMouseDown={(event) => event.preventDefault()}
      >
        {shown.map((id) => (
          <div
            key={id}
            id={`${listId}-${id}`}
            role="option"
            aria-selected={id === value}
            onClick={() => onChange(id)}
          >
            {id === ROOT ? 'Top level' : outline.trail(id)}
          </div>
        ))}
      </div>
      <p className="muted small" aria-live="polite">
        {ids.length === 0 && 'No category matches.'}
        {ids.length > MOST_SHOWN && `Type to find ${formatNumber(ids.length - MOST_SHOWN)} more.`}
      </p>
    </>
  );
}
