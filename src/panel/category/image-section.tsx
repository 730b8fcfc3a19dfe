import { localesOfTree, useEdition } from '../shell/edition.js';
import { Picture } from '../ui/picture.js';
import { Section } from '../ui/section.js';
import { TextField } from '../ui/text-field.js';
import { useSettled } from '../ui/use-settled.js';
import { languageName, languageTag } from '../ui/wording.js';
import type { CategoryForm } from './use-category-form.js';

export function ImageSection({ form }: { form: CategoryForm }) {
  const edition = useEdition();
  const { url = '', alt = {} } = form.values.image ?? {};
  const shownUrl = useSettled(url.trim());
  return (
    <Section title="Image" hint="For menus and the top of the page. It stays where it is hosted.">
      <div className="image-form">
        <Picture url={shownUrl} />
        <div className="stack">
          <TextField
            label="Image address"
            placeholder="https://…"
            spellCheck={false}
            value={url}
            onChange={(text) => form.set('image', { url: text, alt })}
            error={form.errorAt('image')}
          />
          {url &&
            localesOfTree(edition).map((locale) => (
              <TextField
                key={locale}
                label={`What it shows, in ${languageName(locale)}`}
                placeholder="The category’s name"
                lang={languageTag(locale)}
                value={alt[locale] ?? ''}
                onChange={(text) => form.set('image', { url, alt: { ...alt, [locale]: text } })}
              />
            ))}
        </div>
      </div>
    </Section>
  );
}
