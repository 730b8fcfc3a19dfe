import { useQuery } from '@tanstack/react-query';
import { AttributesDocument } from '../api/generated/operations.js';
import { read } from '../api/reads.js';
import type { CategoryForm } from '../category/use-category-form.js';
import { SetsSection } from '../sets/sets-section.js';
import { Link } from '../shell/link.js';
import { ErrorText } from '../ui/error-text.js';
import { Section } from '../ui/section.js';
import { ValuesField } from '../ui/values-field.js';
import { ListingSection } from './listing-section.js';
import { useListing } from './use-listing.js';

export function ProductsTab({ form }: { form: CategoryForm }) {
  const listing = useListing(form);
  const attributes = useQuery(read(AttributesDocument, {})).data?.productAttributes ?? [];
  return (
    <div className="sections products-tab">
      <SetsSection form={form} attributes={attributes} listing={listing} />
      <ListingSection form={form} listing={listing} />
      <Section
        title="Filters"
        hint={
          <>
            What shoppers can narrow the products by, in this order.{' '}
            <Link to={{ view: 'labels' }}>Edit their labels</Link>
          </>
        }
      >
        <ValuesField
          label="Filters on the page"
          values={form.values.supportedFilterGroups ?? []}
          suggestions={attributes.map(({ name }) => name)}
          onChange={(names) => form.set('supportedFilterGroups', names)}
        />
        <ErrorText>{form.errorAt('supportedFilterGroups')}</ErrorText>
      </Section>
    </div>
  );
}
