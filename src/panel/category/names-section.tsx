import { localesOfTree, useEdition } from '../shell/edition.js';
import { ErrorText } from '../ui/error-text.js';
import { Section } from '../ui/section.js';
import { countryName, languageName, languageTag } from '../ui/wording.js';
import { CategoryText } from './category-text.js';
import type { CategoryForm } from './use-category-form.js';

export function NamesSection({ form }: { form: CategoryForm }) {
  const edition = useEdition();
  const { countryCode, country } = edition;
  const locales = new Set([...localesOfTree(edition), ...Object.keys(form.category.name)]);
  return (
    <Section
      title="Names and slugs"
      hint="A missing name falls back on another language. The slug is the last part of the address; left empty, it follows the name."
    >
      {[...locales].map((locale) => (
        <Translation key={locale} form={form} locale={locale} />
      ))}
      <ErrorText>{form.errorAt('name')}</ErrorText>
      <CategoryText
        form={form}
        field={`countryName/${countryCode}`}
        label={`Own name in ${countryName(countryCode)}`}
        placeholder="None"
        note={`Replaces the name in ${languageName(country.defaultLanguageCode)}, in this country alone.`}
      />
    </Section>
  );
}

function Translation({ form, locale }: { form: CategoryForm; locale: string }) {
  const language = languageName(locale);
  const isMissing = !form.values[`name/${locale}`]?.trim();
  const lang = languageTag(locale);
  return (
    <fieldset className="translation">
      <legend>
        {language} {isMissing && <span className="mark caution">Missing translation</span>}
      </legend>
      <CategoryText
        form={form}
        field={`name/${locale}`}
        label="Name"
        aria-label={`Name in ${language}`}
        lang={lang}
      />
      <CategoryText
        form={form}
        field={`slug/${locale}`}
        label="Slug"
        aria-label={`Slug in ${language}`}
        placeholder="From the name"
        spellCheck={false}
      />
      <CategoryText
        form={form}
        field={`description/${locale}`}
        label="Description"
        aria-label={`Description in ${language}`}
        lang={lang}
        rows={1}
      />
    </fieldset>
  );
}
