import type { ComponentProps } from 'react';
import { TextField } from '../ui/text-field.js';
import { quoted } from '../ui/wording.js';
import type { Field, Fields } from './fields.js';
import type { CategoryForm } from './use-category-form.js';

type TextFieldName = {
  [Name in Field]: Fields[Name] extends string | undefined ? Name : never;
}[Field];

interface Props extends Omit<ComponentProps<typeof TextField>, 'form' | 'value' | 'onChange'> {
  form: CategoryForm;
  field: NonNullable<TextFieldName>;
  /** Left out, an empty field means that nothing is set. */
  keepsEmpty?: boolean;
}

/** A text field of the category, with its error and any value that someone else has saved since. */
export function CategoryText({ form, field, keepsEmpty, note, error, ...props }: Props) {
  const theirs = form.saved[field];
  const contest =
    theirs === undefined
      ? 'Removed in the meantime.'
      : `Changed in the meantime to ${quoted(theirs)}.`;
  return (
    <TextField
      {...props}
      value={form.values[field] ?? ''}
      onChange={(text) => form.set(field, text || keepsEmpty ? text : undefined)}
      error={error ?? form.errorAt(field)}
      note={form.isContested(field) ? <span className="caution">{contest}</span> : note}
    />
  );
}
