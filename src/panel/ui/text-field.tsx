import { type ChangeEvent, type InputHTMLAttributes, type ReactNode, useId } from 'react';
import { ErrorText } from './error-text.js';

interface Props extends Omit<InputHTMLAttributes<HTMLElement>, 'onChange'> {
  label: string;
  /** For a field whose place in a table already says what it is. */
  hidesLabel?: boolean;
  value: string;
  onChange: (value: string) => void;
  /** Makes it a text area. */
  rows?: number;
  note?: ReactNode;
  error?: string;
}

export function TextField({ label, hidesLabel, onChange, note, error, ...props }: Props) {
  const id = useId();
  const Control = props.rows ? 'textarea' : 'input';
  return (
    <div className="field">
      <label htmlFor={id} className={hidesLabel ? 'unseen' : undefined}>
        {label}
      </label>
      <Control
        id={id}
        dir="auto"
        autoComplete="off"
        aria-invalid={error ? true : undefined}
        aria-describedby={error ? `${id}-error` : note ? `${id}-note` : undefined}
        onChange={(event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) =>
          onChange(event.target.value)
        }
        {...props}
      />
      <ErrorText id={`${id}-error`}>{error}</ErrorText>
      {note && (
        <p id={`${id}-note`} className="muted small">
          {note}
        </p>
      )}
    </div>
  );
}
