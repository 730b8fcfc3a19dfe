import { useOutline } from '../tree/outline.js';
import { Checkbox } from '../ui/checkbox.js';
import { Section } from '../ui/section.js';
import { countryName } from '../ui/wording.js';
import { FLAGS } from './fields.js';
import type { CategoryForm } from './use-category-form.js';

const WORDING = {
  isActive: ['Active', 'When off, it and everything below it leave the shop.'],
  isVisible: [
    'Visible',
    'When off, it leaves the menus. Links to it work only if your storefront asks for hidden categories.',
  ],
  isExcludedFromSearch: ['Excluded from search', 'When on, the category search skips it.'],
} as const;

export function StatusSection({ form }: { form: CategoryForm }) {
  const codes = form.category.countries.map(({ countryCode }) => countryCode);
  const hasChildren = useOutline().childrenOf(form.category.id).length > 0;
  const activating = hasChildren ? codes.filter((code) => form.edits[`isActive/${code}`]) : [];

  function set(flag: (typeof FLAGS)[number], code: string, isOn: boolean) {
    form.set(`${flag}/${code}`, isOn);
    if (flag === 'isActive') form.set(`withDescendants/${code}`, undefined);
  }

  return (
    <Section title="Status">
      <div className="table-scroller">
        <table className="flags">
          <thead>
            <tr>
              <td />
              {codes.map((code) => (
                <th key={code} scope="col">
                  {countryName(code)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {FLAGS.map((flag) => (
              <tr key={flag}>
                <th scope="row">
                  {WORDING[flag][0]}
                  <small>{WORDING[flag][1]}</small>
                </th>
                {codes.map((code) => (
                  <td key={code}>
                    <input
                      type="checkbox"
                      role="switch"
                      aria-label={`${WORDING[flag][0]} in ${countryName(code)}`}
                      checked={form.values[`${flag}/${code}`] ?? false}
                      onChange={({ target }) => set(flag, code, target.checked)}
                    />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {activating.map((code) => (
        <Checkbox
          key={code}
          checked={form.values[`withDescendants/${code}`] ?? false}
          onChange={(isOn) => form.set(`withDescendants/${code}`, isOn || undefined)}
        >
          Also activate everything below it in {countryName(code)}
        </Checkbox>
      ))}
    </Section>
  );
}
