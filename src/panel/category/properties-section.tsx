import { useState } from 'react';
import { useEdition } from '../shell/edition.js';
import { Link } from '../shell/link.js';
import { CategoryLink } from '../tree/category-link.js';
import { ErrorText } from '../ui/error-text.js';
import { Section } from '../ui/section.js';
import { countryName, keyInWords } from '../ui/wording.js';
import { CategoryText } from './category-text.js';
import { inheritedProperty } from './fields.js';
import type { CategoryForm } from './use-category-form.js';

const SALE_VALUES = [
  ['Sale', 'Only reduced products'],
  ['NoSale', 'No reduced products'],
  ['', 'All products'],
];

export function PropertiesSection({ form }: { form: CategoryForm }) {
  const { settings, countryCode } = useEdition();
  return (
    <Section
      title={`Properties in ${countryName(countryCode)}`}
      hint={
        <>
          Each country has its own values.{' '}
          <Link to={{ view: 'property-keys' }}>Manage the keys</Link>
        </>
      }
    >
      <ul className="lines">
        {settings.propertyKeys.map(({ key, isInheritable }) => (
          <Property key={key} form={form} name={key} isInheritable={isInheritable} />
        ))}
      </ul>
      <ErrorText>{form.errorAt('properties')}</ErrorText>
    </Section>
  );
}

function Property({
  form,
  name,
  isInheritable,
}: {
  form: CategoryForm;
  name: string;
  isInheritable: boolean;
}) {
  const { countryCode } = useEdition();
  const field = `property/${countryCode}/${name}` as const;
  const own = form.values[field];
  const inherited = inheritedProperty(form.category, countryCode, name);
  const [wasSetHere, setWasSetHere] = useState(false);
  const action = own !== undefined ? 'Remove' : inherited ? 'Override' : 'Set';
  const firstValue = inherited?.value ?? (name === 'sale' ? 'Sale' : '');

  return (
    <li className="property">
      <div>
        <span title={name}>{keyInWords(name)}</span>
        {isInheritable && <small>Holds below it too</small>}
        {['seoTitle', 'seoDescription', 'image'].includes(name) && (
          <small>
            Not the one under <Link to={{ tab: 'seo' }}>SEO & image</Link>
          </small>
        )}
      </div>
      {own === undefined && inherited?.inheritedFrom && (
        <div>
          {inherited.value || <i>Empty</i>}
          <small>
            Inherited from <CategoryLink id={inherited.inheritedFrom.id} />
          </small>
        </div>
      )}
      {own === undefined && !inherited && (
        <span className="muted">{field in form.edits ? 'Removed on saving' : 'Not set'}</span>
      )}
      {own !== undefined && name === 'sale' && (
        <select
          aria-label={name}
          value={own}
          onChange={({ target }) => form.set(field, target.value)}
        >
          {SALE_VALUES.map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </select>
      )}
      {own !== undefined && name !== 'sale' && (
        <CategoryText
          form={form}
          field={field}
          label={name}
          hidesLabel
          keepsEmpty
          autoFocus={wasSetHere}
        />
      )}
      <button
        aria-label={`${action} ${name}`}
        onClick={() => {
          setWasSetHere(true);
          form.set(field, own === undefined ? firstValue : undefined);
        }}
      >
        {action}
      </button>
    </li>
  );
}
