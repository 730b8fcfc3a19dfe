import { X } from 'lucide-react';
import { useId, useState } from 'react';
import { IconButton } from './icon-button.js';

const MOST_SUGGESTIONS = 100;

interface Props {
  label: string;
  values: readonly string[];
  suggestions: readonly string[];
  onChange: (values: string[]) => void;
}

/** A list of texts. Enter, a chosen suggestion or leaving the field adds what was typed. */
export function ValuesField({ label, values, suggestions, onChange }: Props) {
  const id = useId();
  const [typed, setTyped] = useState('');
  const offered = suggestions
    .filter((each) => !values.includes(each) && each.toLowerCase().includes(typed.toLowerCase()))
    .slice(0, MOST_SUGGESTIONS);

  function add(text: string) {
    const value = suggestions.includes(text) ? text : text.trim();
    if (value && !values.includes(value)) onChange([...values, value]);
    setTyped('');
  }

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <div className="values">
        {values.map((value) => (
          <span key={value} className="chip">
            <bdi>{value}</bdi>
            <IconButton
              icon={X}
              label={`Remove ${value}`}
              onClick={() => onChange(values.filter((each) => each !== value))}
            />
          </span>
        ))}
        <input
          id={id}
          list={`${id}-offered`}
          autoComplete="off"
          placeholder="Add…"
          value={typed}
          onChange={({ target, nativeEvent }) => {
            const wasTyped =
              nativeEvent instanceof InputEvent &&
              nativeEvent.inputType !== 'insertReplacementText';
            if (wasTyped) setTyped(target.value);
            else add(target.value);
          }}
          onBlur={() => add(typed)}
          onKeyDown={({ key, nativeEvent }) => {
            if (key === 'Enter' && !nativeEvent.isComposing) add(typed);
          }}
        />
        <datalist id={`${id}-offered`}>
          {offered.map((value) => (
            <option key={value} value={value} />
          ))}
        </datalist>
      </div>
    </div>
  );
}
