import { X } from 'lucide-react';
import { queryClient } from '../api/reads.js';
import { messageOf } from '../api/request.js';
import { useEdition } from '../shell/edition.js';
import { useOutline } from '../tree/outline.js';
import { pathOf, readAddresses } from '../tree/search.js';
import { AddForm } from '../ui/add-form.js';
import { IconButton } from '../ui/icon-button.js';
import { Section } from '../ui/section.js';
import { countryName, languageName, quoted, shownPath } from '../ui/wording.js';
import { noticeRefusals, refusalText } from '../write/outcome.js';
import { write } from '../write/write.js';
import type { Category } from './fields.js';

function isSamePath(a: string, b: string): boolean {
  const plain = (path: string) =>
    path.normalize().toLowerCase().split('/').filter(Boolean).join('/');
  return plain(a) === plain(b);
}

export function PathsSection({ category: { id, country } }: { category: Category }) {
  const edition = useEdition();
  const outline = useOutline();
  const { countryCode, locale } = edition;

  async function add(typed: string) {
    const path = pathOf(typed, edition.country.url);
    const { tree } = await queryClient.query(readAddresses(edition));
    const holder = tree.find((each) => isSamePath(each.path, path));
    if (holder?.id === id) return 'That is this category’s own path.';
    if (holder && outline.find(holder.id)?.isActive) {
      return `${quoted(outline.trail(holder.id))} is at this path, so it would not lead here. Give that category another slug, or merge it into this one.`;
    }
    const { refusals } = await write({
      title: `Lead ${shownPath(path)} here?`,
      action: 'Add',
      notice: `${shownPath(path)} now leads here.`,
      categoryId: id,
      changes: [{ categoryFormerPathAdd: { id, path } }],
    });
    return refusalText(refusals);
  }

  function remove(path: string) {
    void write({
      title: `Remove ${shownPath(path)}?`,
      action: 'Remove',
      notice: `${shownPath(path)} no longer leads here.`,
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
          <code className="spacer">{shownPath(country?.path ?? '')}</code>{' '}
          <span className="mark live">Current</span>
        </li>
        {country?.formerPaths.map(({ path, isRemovable }, index) => (
          <li key={index}>
            <code className="spacer">{shownPath(path)}</code>
            {isRemovable && (
              <IconButton icon={X} label={`Remove ${path}`} onClick={() => remove(path)} />
            )}
            <span className="mark">Former</span>
          </li>
        ))}
      </ul>
      <AddForm
        label="Former path"
        placeholder="/old/address, or a whole link"
        action="Add former path"
        onAdd={(typed) => add(typed).catch(messageOf)}
      />
    </Section>
  );
}
