import { X } from 'lucide-react';
import { useEdition } from '../shell/edition.js';
import { AddForm } from '../ui/add-form.js';
import { IconButton } from '../ui/icon-button.js';
import { Section } from '../ui/section.js';
import { countryName, languageName } from '../ui/wording.js';
import { noticeRefusals, refusalText } from '../write/outcome.js';
import { write } from '../write/write.js';
import type { Category } from './fields.js';

export function PathsSection({ category: { id, country } }: { category: Category }) {
  const { countryCode, locale } = useEdition();

  async function add(path: string) {
    const { refusals } = await write({
      title: `Lead ${path} here?`,
      action: 'Add',
      notice: `${path} now leads here.`,
      categoryId: id,
      changes: [{ categoryFormerPathAdd: { id, path } }],
    });
    return refusalText(refusals);
  }

  function remove(path: string) {
    void write({
      title: `Remove ${path}?`,
      action: 'Remove',
      notice: `${path} no longer leads here.`,
      categoryId: id,
      changes: [{ categoryFormerPathDelete: { id, path } }],
    }).then(noticeRefusals);
  }

  return (
    <Section
      title="Paths"
      hint={`In ${countryName(countryCode)}, in ${languageName(locale)}. Former paths keep leading here. One that you add holds at once, in every country.`}
    >
      <ul className="lines">
        <li>
          <code className="spacer">{country?.path}</code> <span className="mark live">Live</span>
        </li>
        {country?.formerPaths.map(({ path, isRemovable }, index) => (
          <li key={index}>
            <code className="spacer">{path}</code>
            {isRemovable && (
              <IconButton icon={X} label={`Remove ${path}`} onClick={() => remove(path)} />
            )}
            <span className="mark">Former</span>
          </li>
        ))}
      </ul>
      <AddForm
        label="Former path"
        placeholder="/old/address"
        action="Add former path"
        onAdd={add}
      />
    </Section>
  );
}
