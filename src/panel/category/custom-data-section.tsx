import { useEdition } from '../shell/edition.js';
import { Section } from '../ui/section.js';
import { countryName } from '../ui/wording.js';
import { CategoryText } from './category-text.js';
import type { CategoryForm } from './use-category-form.js';

export function CustomDataSection({ form }: { form: CategoryForm }) {
  const { settings, countryCode } = useEdition();
  const members = (settings.customDataConfig?.properties ?? []).map(
    ({ name, type, rules }) => `${name} (${type}${rules?.required ? ', required' : ''})`,
  );
  const json = { form, className: 'code', rows: 4, spellCheck: false, keepsEmpty: true };
  return (
    <Section title="Custom data" hint="JSON objects, for your storefront to read.">
      <div className="pair">
        <CategoryText
          {...json}
          field="customData"
          label="For all countries"
          note={members.length > 0 && `Expected: ${members.join(', ')}.`}
        />
        <CategoryText
          {...json}
          field={`customData/${countryCode}`}
          label={`For ${countryName(countryCode)}`}
        />
      </div>
    </Section>
  );
}
