import { Fragment, useState } from 'react';
import { ErrorText } from '../ui/error-text.js';
import { Section } from '../ui/section.js';
import { TimeField, ZoneField } from '../ui/time.js';
import { countryName } from '../ui/wording.js';
import { TIMES } from './fields.js';
import type { CategoryForm } from './use-category-form.js';

const LABELS = { liveFrom: 'Live from', liveUntil: 'Live until' };

export function LiveTimesSection({ form }: { form: CategoryForm }) {
  const codes = form.category.countries.map(({ countryCode }) => countryCode);
  const [isByCountry, setByCountry] = useState(() =>
    codes.some((code) => TIMES.some((time) => form.values[`${time}/${code}`])),
  );
  const fields = (suffix: '' | `/${string}`, where = '') =>
    TIMES.map((time) => (
      <TimeField
        key={time}
        label={LABELS[time] + where}
        value={form.values[`${time}${suffix}`]}
        onChange={(instant) => form.set(`${time}${suffix}`, instant)}
      />
    ));

  return (
    <Section
      title="Live times"
      hint="For a campaign: outside these times it is offline, with everything below it. It must be active too."
    >
      <div className="times">
        <ZoneField />
        {fields('')}
        {isByCountry &&
          codes.map((code) => (
            <Fragment key={code}>
              <span />
              {fields(`/${code}`, ` in ${countryName(code)}`)}
            </Fragment>
          ))}
      </div>
      <ErrorText>{form.errorAt('liveUntil')}</ErrorText>
      {!isByCountry && codes.length > 1 && (
        <button className="link" onClick={() => setByCountry(true)}>
          Set other times for one country
        </button>
      )}
    </Section>
  );
}
