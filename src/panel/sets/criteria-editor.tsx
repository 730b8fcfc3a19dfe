import { X } from 'lucide-react';
import { useId } from 'react';
import type { AttributesQuery } from '../api/generated/operations.js';
import { useEdition } from '../shell/edition.js';
import { Checkbox } from '../ui/checkbox.js';
import { IconButton } from '../ui/icon-button.js';
import { TextField } from '../ui/text-field.js';
import { ValuesField } from '../ui/values-field.js';
import { quoted } from '../ui/wording.js';
import { type Condition, newCondition, type EditedSet } from './edited-set.js';
import { PriceRules } from './price-rules.js';

export type Attribute = AttributesQuery['productAttributes'][number];

interface Props {
  set: EditedSet;
  attributes: readonly Attribute[];
  onChange: (part: Partial<EditedSet>) => void;
}

export function CriteriaEditor({ set, attributes, onChange }: Props) {
  const { countryCode } = useEdition();
  const namesId = useId();
  const conditions = set.attributes;
  return (
    <>
      {conditions.map((condition, index) => (
        <ConditionRow
          key={index}
          condition={condition}
          namesId={namesId}
          known={attributes.find(({ name }) => name === condition.name)?.values}
          checksValues={attributes.length > 0}
          onChange={(part) =>
            onChange({ attributes: conditions.with(index, { ...condition, ...part }) })
          }
          onRemove={() => onChange({ attributes: conditions.toSpliced(index, 1) })}
        />
      ))}
      <datalist id={namesId}>
        {attributes.map(({ name }) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      {set.prices.length > 0 && (
        <PriceRules prices={set.prices} onChange={(prices) => onChange({ prices })} />
      )}
      <div className="row wrap rule-extras">
        <button
          className="link"
          onClick={() => onChange({ attributes: [...conditions, newCondition()] })}
        >
          Add a condition
        </button>
        {set.prices.length === 0 && (
          <button className="link" onClick={() => onChange({ prices: [{ countryCode }] })}>
            Add a price range
          </button>
        )}
        <span className="spacer" />
        <Checkbox checked={set.isNew} onChange={(isNew) => onChange({ isNew })}>
          Only new products
        </Checkbox>
      </div>
    </>
  );
}

interface RowProps {
  condition: Condition;
  namesId: string;
  /** The values that products have of this attribute. */
  known: readonly string[] | undefined;
  checksValues: boolean;
  onChange: (part: Partial<Condition>) => void;
  onRemove: () => void;
}

function ConditionRow({
  condition,
  namesId,
  known = [],
  checksValues,
  onChange,
  onRemove,
}: RowProps) {
  const { name, include, exclude } = condition;
  const unknown = [...include, ...exclude].filter(
    (value) => checksValues && !known.includes(value),
  );
  return (
    <div
      className="condition"
      role="group"
      aria-label={name ? `Condition on ${name}` : 'New condition'}
    >
      <TextField
        label="Attribute"
        list={namesId}
        value={name}
        onChange={(text) => onChange({ name: text })}
      />
      <ValuesField
        label="Is any of"
        values={include}
        suggestions={known}
        onChange={(values) => onChange({ include: values })}
      />
      <ValuesField
        label="Is none of"
        values={exclude}
        suggestions={known}
        onChange={(values) => onChange({ exclude: values })}
      />
      <IconButton icon={X} label="Remove condition" onClick={onRemove} />
      {name && unknown.length > 0 && (
        <p className="caution small">
          No product has the {name} {unknown.map(quoted).join(' or ')}.
        </p>
      )}
    </div>
  );
}
