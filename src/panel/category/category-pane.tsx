import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { CategoryDocument } from '../api/generated/operations.js';
import { read } from '../api/reads.js';
import { VersionList } from '../history/version-list.js';
import { ProductsTab } from '../listing/products-tab.js';
import { go, useAddress } from '../shell/address.js';
import { useEdition } from '../shell/edition.js';
import { useOutline } from '../tree/outline.js';
import { Pending } from '../ui/pending.js';
import { Section } from '../ui/section.js';
import { refusalText } from '../write/outcome.js';
import { SaveBar } from '../write/save-bar.js';
import { CategoryHeader } from './category-header.js';
import { CustomDataSection } from './custom-data-section.js';
import { type Category, touchedIn } from './fields.js';
import { ImageSection } from './image-section.js';
import { LiveTimesSection } from './live-times-section.js';
import { NamesSection } from './names-section.js';
import { PathsSection } from './paths-section.js';
import { PropertiesSection } from './properties-section.js';
import { SeoSection } from './seo-section.js';
import { StatusSection } from './status-section.js';
import { TabList } from './tab-list.js';
import { type TabId, tabOf, TABS } from './tabs.js';
import { discardUnsaved } from './unsaved.js';
import { type CategoryForm, useCategoryForm } from './use-category-form.js';

export function CategoryPane({ id }: { id: number }) {
  const { countryCode, locale } = useEdition();
  const query = useQuery({
    ...read(CategoryDocument, { id, countryCode, locale }),
    placeholderData: keepPreviousData,
  });
  const { data, isPlaceholderData } = query;
  return (
    // The last category stays until the next has arrived, which spares a flicker, but takes no input.
    <section className="category-pane" aria-label="Category" inert={isPlaceholderData}>
      {data?.category ? (
        <LoadedCategory key={data.category.id} category={data.category} revision={data.revision} />
      ) : (
        <Pending query={query} what="the category" />
      )}
    </section>
  );
}

function LoadedCategory({ category, revision }: { category: Category; revision: number }) {
  const form = useCategoryForm(category, revision);
  const entry = useOutline().find(category.id);
  const wantedTab = useAddress((address) => address.tab);
  const tab = TABS.find(({ id }) => id === wantedTab)?.id ?? 'general';
  const touched = touchedIn(form.edits);
  if (!entry) return null;

  async function save(name: string) {
    const [fault] = await form.save(name);
    if (fault?.place) go({ tab: tabOf(fault.place) }, 'replace');
  }

  return (
    <>
      <header>
        <CategoryHeader entry={entry} category={category} />
        <TabList current={tab} edited={touched.map(tabOf)} />
      </header>
      <div key={tab} role="tabpanel" aria-labelledby={`tab-${tab}`} tabIndex={0}>
        <TabContent tab={tab} form={form} />
      </div>
      {touched.length > 0 && (
        <SaveBar
          error={refusalText(form.faults)}
          isStale={form.isStale}
          onSave={() => save(entry.name)}
          onDiscard={() => discardUnsaved(category.id)}
        />
      )}
    </>
  );
}

function TabContent({ tab, form }: { tab: TabId; form: CategoryForm }) {
  switch (tab) {
    case 'general':
      return (
        <div className="sections">
          <StatusSection form={form} />
          <NamesSection form={form} />
          <LiveTimesSection form={form} />
          <PathsSection category={form.category} />
        </div>
      );
    case 'products':
      return <ProductsTab form={form} />;
    case 'seo':
      return (
        <div className="sections">
          <SeoSection form={form} />
          <ImageSection form={form} />
        </div>
      );
    case 'properties':
      return (
        <div className="sections">
          <PropertiesSection form={form} />
          <CustomDataSection form={form} />
        </div>
      );
    case 'history':
      return (
        <div className="sections">
          <Section title="Changes to this category" isForReading>
            <VersionList categoryId={form.category.id} />
          </Section>
        </div>
      );
  }
}
