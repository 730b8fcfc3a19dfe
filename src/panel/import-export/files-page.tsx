import { Download } from 'lucide-react';
import { CategoriesCsvDocument, LabelsCsvDocument } from '../api/generated/operations.js';
import { request } from '../api/request.js';
import { useRights } from '../session/session.js';
import { countriesOfTree, useEdition } from '../shell/edition.js';
import { WithOutline } from '../tree/with-outline.js';
import { ErrorText } from '../ui/error-text.js';
import { Page } from '../ui/page.js';
import { Section } from '../ui/section.js';
import { useAction } from '../ui/use-action.js';
import { countryName, languageName } from '../ui/wording.js';
import { Importer } from './importer.js';

export function FilesPage() {
  const { canWrite, canDraft, canFeed } = useRights();
  return (
    <WithOutline>
      <Page title="Import and export">
        {canWrite || canFeed ? (
          <Importer>
            <Downloads />
          </Importer>
        ) : (
          <>
            {canDraft && (
              <p className="muted">To import a file, start a draft or choose one that is open.</p>
            )}
            <Downloads />
          </>
        )}
      </Page>
    </WithOutline>
  );
}

function save(name: string, { csv }: { csv: string }) {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([csv], { type: 'text/csv' }));
  link.download = `${name}.csv`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function Downloads() {
  const edition = useEdition();
  const { shop, country, countryCode } = edition;
  const { error, run } = useAction();
  const where = { shopKey: shop.key, countryCode };
  // A language is read in the chosen country if it has it, and else in another with this tree.
  const countryByLocale = new Map(
    [...countriesOfTree(edition), country].flatMap((each) =>
      each.supportedLanguageCodes.map((locale) => [locale, each.countryCode] as const),
    ),
  );
  const line = (
    title: string,
    meaning: string,
    name: string,
    load: () => Promise<{ csv: string }>,
  ) => (
    <li key={name}>
      <div className="spacer">
        {title}
        <small>{meaning}</small>
      </div>
      <button
        aria-label={`Download: ${title}`}
        onClick={() => run(async () => save(`${shop.key}-${name}`, await load()))}
      >
        <Download /> Download
      </button>
    </li>
  );
  return (
    <Section
      title="Download a table"
      hint="Each opens in a spreadsheet. Edit it there, and bring it back here."
      isForReading
    >
      <ul className="lines">
        {[...countryByLocale].map(([locale, code]) =>
          line(
            `For translating into ${languageName(locale)}`,
            'Names, descriptions and SEO texts, each beside its original.',
            `texts-${locale}`,
            () => request(CategoriesCsvDocument, { ...where, countryCode: code, locale }),
          ),
        )}
        {line(
          'Filter labels',
          'The titles and values of filters, in every language.',
          'labels',
          () => request(LabelsCsvDocument, {}),
        )}
        {line(
          `All categories in ${countryName(countryCode)}`,
          'With their places, status and texts in every language.',
          `categories-${countryCode}`,
          () => request(CategoriesCsvDocument, where),
        )}
      </ul>
      <ErrorText>{error}</ErrorText>
    </Section>
  );
}
