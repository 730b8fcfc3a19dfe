import { localesOfTree, useEdition } from '../shell/edition.js';
import { Section } from '../ui/section.js';
import { isolated, languageName, languageTag } from '../ui/wording.js';
import { CategoryText } from './category-text.js';
import type { CategoryForm } from './use-category-form.js';

/** About where search engines cut the text off. */
const ROOM = { seoTitle: 60, seoDescription: 160 };

export function SeoSection({ form }: { form: CategoryForm }) {
  const edition = useEdition();
  return (
    <Section
      title="In search engines"
      hint="Each language needs its own texts. The preview shows the name and the description where they are missing."
    >
      {[...new Set([edition.locale, ...localesOfTree(edition)])].map((locale) => (
        <fieldset key={locale} className="translation seo">
          <legend>{languageName(locale)}</legend>
          <div className="stack">
            <SeoText form={form} text="seoTitle" label="Title" locale={locale} />
            <SeoText form={form} text="seoDescription" label="Description" locale={locale} />
          </div>
          <SearchResult form={form} locale={locale} />
        </fieldset>
      ))}
    </Section>
  );
}

interface Props {
  form: CategoryForm;
  locale: string;
}

function SeoText({
  form,
  locale,
  text,
  label,
}: Props & { text: keyof typeof ROOM; label: string }) {
  const { length } = form.values[`${text}/${locale}`] ?? '';
  return (
    <CategoryText
      form={form}
      field={`${text}/${locale}`}
      label={label}
      aria-label={`SEO ${label.toLowerCase()} in ${languageName(locale)}`}
      lang={languageTag(locale)}
      rows={text === 'seoDescription' ? 2 : undefined}
      note={
        <span className={length > ROOM[text] ? 'caution' : undefined}>
          {length} of about {ROOM[text]} characters
        </span>
      }
    />
  );
}

function SearchResult({ form: { values, category }, locale }: Props) {
  const edition = useEdition();
  const cut = (text: string, room: number) =>
    text.length > room ? `${text.slice(0, room)} …` : text;
  const name = values[`name/${locale}`] ?? Object.values(category.name)[0] ?? '';
  const title = values[`seoTitle/${locale}`] ?? name;
  const description = values[`seoDescription/${locale}`] ?? values[`description/${locale}`];
  // Only the chosen language's path has been read.
  const path = locale === edition.locale ? category.country?.path : undefined;
  const site = URL.parse(edition.country.url ?? '')?.host ?? edition.shop.name;
  return (
    <figure className="search-result" aria-label={`Search result in ${languageName(locale)}`}>
      <small>{[site, ...(path?.split('/').slice(1) ?? ['…'])].map(isolated).join(' › ')}</small>
      <p className="title" dir="auto" lang={languageTag(locale)}>
        {cut(title, ROOM.seoTitle)}
      </p>
      <p className="muted" dir="auto">
        {description ? (
          cut(description, ROOM.seoDescription)
        ) : (
          <i>The search engine picks a text from the page.</i>
        )}
      </p>
    </figure>
  );
}
