import { Pin } from 'lucide-react';
import { inheritedProperty } from '../category/fields.js';
import type { CategoryForm } from '../category/use-category-form.js';
import { useCanWrite, useEdition } from '../shell/edition.js';
import { useOutline } from '../tree/outline.js';
import { IconButton } from '../ui/icon-button.js';
import { Pending } from '../ui/pending.js';
import { Section } from '../ui/section.js';
import { counted, countryName, formatNumber } from '../ui/wording.js';
import { Price } from './price.js';
import type { Listing } from './use-listing.js';

const SALE_HINTS = new Map<string | undefined, string>([
  ['Sale', 'The property “sale” keeps only reduced products.'],
  ['NoSale', 'The property “sale” leaves out reduced products.'],
]);

export function ListingSection({ form, listing }: { form: CategoryForm; listing: Listing }) {
  const { countryCode } = useEdition();
  const canWrite = useCanWrite();
  const savedCount = useOutline().find(form.category.id)?.productCount ?? 0;
  const { query, found, isPreview, isBehind, showMore } = listing;
  const sale =
    form.values[`property/${countryCode}/sale`] ??
    inheritedProperty(form.category, countryCode, 'sale')?.value;
  const pins = form.values.pinnedProductIds ?? [];
  const togglePin = (id: number) =>
    form.set(
      'pinnedProductIds',
      pins.includes(id) ? pins.filter((each) => each !== id) : [...pins, id],
    );

  return (
    <Section
      title={`Matching products in ${countryName(countryCode)}`}
      hint={SALE_HINTS.get(sale)}
      isForReading
    >
      {!query.data && <Pending query={query} what="the products" />}
      {query.data && !found && <p className="muted">Mend the marked set to see its products.</p>}
      {found && (
        <>
          <p role="status" aria-busy={isBehind}>
            <strong className="total">{counted(found.productCount, 'product')}</strong>{' '}
            {isPreview && <span className="muted">once saved; {formatNumber(savedCount)} now</span>}
          </p>
          <ol className="lines" aria-busy={isBehind}>
            {found.products.map(({ id, name, prices }) => (
              <li key={id}>
                <span className="spacer">
                  <bdi>{name}</bdi> <span className="muted small">{id}</span>
                </span>
                <Price prices={prices} />
                <IconButton
                  icon={Pin}
                  label={`Pin ${name}`}
                  aria-pressed={pins.includes(id)}
                  disabled={!canWrite}
                  onClick={() => togglePin(id)}
                />
              </li>
            ))}
          </ol>
          {showMore && <button onClick={showMore}>Show more</button>}
        </>
      )}
    </Section>
  );
}
