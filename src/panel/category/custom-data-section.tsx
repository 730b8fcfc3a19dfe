import { useEdition } from '../shell/edition.js';
import { Checkbox } from '../ui/checkbox.js';
import { Section } from '../ui/section.js';
import { TextField } from '../ui/text-field.js';
import { countryName, keyInWords } from '../ui/wording.js';
import { CategoryText } from './category-text.js';
import { formatCustomData, parseCustomData } from './custom-data.js';
import type { CategoryForm } from './use-category-form.js';

export function CustomDataSection({ form }: { form: CategoryForm }) {
  const { settings, countryCode } = useEdition();
  const declared = settings.customDataConfig?.properties ?? [];
  return (
    <Section title="Custom data" hint="Settings that your storefront reads.">
      <div className="pair">
        <CustomData form={form} field="customData" title="For all countries" declared={declared} />
        <CustomData
          form={form}
          field={`customData/${countryCode}`}
          title={`For ${countryName(countryCode)}`}
          declared={[]}
        />
      </div>
    </Section>
  );
}

interface Props {
  form: CategoryForm;
  field: 'customData' | `customData/${string}`;
  title: string;
  declared: readonly { name: string; type: string }[];
}

/** Texts, numbers and switches get a field each. Anything nested is left to the JSON. */
function CustomData({ form, field, title, declared }: Props) {
  const data = parseCustomData(form.values[field] ?? '').value;
  const saved = parseCustomData(form.saved[field] ?? '').value;
  const types = new Map<string, string>([
    ...Object.entries({ ...saved, ...data }).map(([name, value]) => [name, typeof value] as const),
    ...declared.map(({ name, type }) => [name, type] as const),
  ]);
  const set = (name: string, value: unknown) =>
    form.set(field, formatCustomData({ ...data, [name]: value }));

  function fieldFor(name: string, type: string, value: unknown) {
    if (type === 'boolean') {
      return (
        <Checkbox key={name} checked={value === true} onChange={(isOn) => set(name, isOn)}>
          {keyInWords(name)}
        </Checkbox>
      );
    }
    if (type === 'object' || type === 'json') return null;
    const isText = type === 'string';
    return (
      <TextField
        key={name}
        label={keyInWords(name)}
        type={isText ? 'text' : 'number'}
        value={typeof value === 'string' || typeof value === 'number' ? String(value) : ''}
        onChange={(text) => set(name, text === '' ? undefined : isText ? text : Number(text))}
      />
    );
  }

  return (
    <div className="stack" role="group" aria-label={title}>
      <h4>{title}</h4>
      {data && [...types].map(([name, type]) => fieldFor(name, type, data[name]))}
      {types.size === 0 && <p className="muted">None.</p>}
      <details open={form.errorAt(field) ? true : undefined}>
        <summary>For developers: as JSON</summary>
        <CategoryText
          form={form}
          field={field}
          label={`JSON ${title.replace('For', 'for')}`}
          hidesLabel
          className="code"
          rows={4}
          spellCheck={false}
          keepsEmpty
        />
      </details>
    </div>
  );
}
