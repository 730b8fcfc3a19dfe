import { X } from 'lucide-react';
import { useState } from 'react';
import { countriesOfTree, useEdition } from '../shell/edition.js';
import { IconButton } from '../ui/icon-button.js';
import { TextField } from '../ui/text-field.js';
import { countryName } from '../ui/wording.js';
import { type PriceRule, priceRuleIn } from './edited-set.js';

interface Props {
  prices: readonly PriceRule[];
  onChange: (prices: PriceRule[]) => void;
}

/** A range for each country, since each has its own currency. */
export function PriceRules({ prices, onChange }: Props) {
  const countries = countriesOfTree(useEdition());
  return (
    <div className="price-rules" role="group" aria-label="Price">
      {countries.map(({ countryCode, currencyCode, currencyDigits }) => {
        const rule = priceRuleIn(prices, countryCode);
        const name = countryName(countryCode);
        const others = prices.filter((each) => each.countryCode !== countryCode);
        const amount = (end: 'min' | 'max', word: string) => (
          <Amount
            label={`${word}, in ${name}${currencyCode ? ` (${currencyCode})` : ''}`}
            digits={currencyDigits}
            value={rule?.[end]}
            onChange={(minor) => onChange([...others, { ...rule, countryCode, [end]: minor }])}
          />
        );
        return (
          <div key={countryCode} className="pair">
            {amount('min', 'Price from')}
            {amount('max', 'Price up to')}
            {!rule && (
              <p className="caution small">
                With no range here, the rule matches nothing in {name}.
              </p>
            )}
          </div>
        );
      })}
      <IconButton icon={X} label="Remove the price range" onClick={() => onChange([])} />
    </div>
  );
}

interface AmountProps {
  label: string;
  digits: number;
  /** In minor units. */
  value: number | null | undefined;
  onChange: (minor: number | null) => void;
}

function Amount({ label, digits, value, onChange }: AmountProps) {
  const toMinor = (text: string) => (text === '' ? null : Math.round(Number(text) * 10 ** digits));
  // What was typed stays as long as it means the value, so that `20.` is not turned into `20`.
  const [typed, setTyped] = useState('');
  const shown = value == null ? '' : (value / 10 ** digits).toFixed(digits);
  return (
    <TextField
      label={label}
      type="number"
      min={0}
      step="any"
      placeholder="Any"
      value={toMinor(typed) === (value ?? null) ? typed : shown}
      onChange={(text) => {
        setTyped(text);
        onChange(toMinor(text));
      }}
    />
  );
}
