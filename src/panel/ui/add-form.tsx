import { useState } from 'react';
import { TextField } from './text-field.js';

interface Props {
  label: string;
  placeholder: string;
  action: string;
  /** Gives the reason why the text cannot be added, or nothing once it has been. */
  onAdd: (text: string) => string | undefined | Promise<string | undefined>;
}

/** One field and its button, under a list. */
export function AddForm({ label, placeholder, action, onAdd }: Props) {
  const [text, setText] = useState('');
  const [error, setError] = useState<string>();

  async function add() {
    const refusal = await onAdd(text.trim());
    setError(refusal);
    if (refusal === undefined) setText('');
  }

  return (
    <form
      className="add-form"
      onSubmit={(event) => {
        event.preventDefault();
        void add();
      }}
    >
      <TextField
        label={label}
        hidesLabel
        placeholder={placeholder}
        value={text}
        onChange={setText}
        error={error}
      />
      <button disabled={!text.trim()}>{action}</button>
    </form>
  );
}
