import { useId } from 'react';

export type Option = readonly [value: string, text: string];

interface Props {
  label: string;
  hidesLabel?: boolean;
  value: string;
  options: readonly Option[];
  disabled?: boolean;
  onChange: (value: string) => void;
}

export function SelectField({ label, hidesLabel, options, onChange, ...props }: Props) {
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id} className={hidesLabel ? 'unseen' : undefined}>
        {label}
      </label>
      <select
        id={id}
        title={hidesLabel ? label : undefined}
        onChange={({ target }) => onChange(target.value)}
        {...props}
      >
        {options.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}
