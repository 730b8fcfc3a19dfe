import { ChevronLeft, ChevronRight, Pin } from 'lucide-react';
import type { TileFragment } from '../api/generated/operations.js';
import { inheritedProperty } from '../category/fields.js';
import type { CategoryForm } from '../category/use-category-form.js';
import { useCanWrite } from '../session/session.js';
import { useEdition } from '../shell/edition.js';
import { useOutline } from '../tree/outline.js';
import { ErrorText } from '../ui/error-text.js';
import { IconButton } from '../ui/icon-button.js';
import { Pending } from '../ui/pending.js';
import { Picture } from '../ui/picture.js';
import { Section } from '../ui/section.js';
import { moved, useDragOrder } from '../ui/use-drag-order.js';
import { counted, countryName, formatNumber } from '../ui/wording.js';
import { Price, ProductFinder, ProductList } from './product-parts.js';
import type { Listing } from './use-listing.js';

const SALE_HINTS = new Map<string | undefined, string>([
  ['Sale', 'The property “Sale” keeps only reduced products.'],
  ['NoSale', 'The property “Sale” leaves out reduced products.'],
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
  const setPins = (next: number[]) => form.set('pinnedProductIds', next);
  // Pins lead the listing, so one that is missing from a page with room for it is no member.
  const isPageFull = showMore && found?.products.every(({ id }) => pins.includes(id));
  const idle =
    found && !isBehind && !isPageFull
      ? pins.filter((id) => !found.products.some((each) => each.id === id))
      : [];

  return (
    <Section
      title={`Products in ${countryName(countryCode)}`}
      hint={
        SALE_HINTS.get(sale) ?? (canWrite && 'In the shop’s order. Drag one to pin it to a place.')
      }
      isForReading
    >
      {!query.data && <Pending query={query} what="the products" />}
      {query.data && !found && (
        <p className="muted">Mend the marked rule or list to see its products.</p>
      )}
      {found && (
        <>
          <p role="status" aria-busy={isBehind}>
            <strong className="total">{counted(found.productCount, 'product')}</strong>{' '}
            {isPreview && <span className="muted">once saved; {formatNumber(savedCount)} now</span>}
          </p>
          {canWrite && found.productCount > 0 && (
            <ProductFinder
              label="Find one to pin"
              action="Pin"
              chosenIds={pins}
              onChoose={(id) => setPins([...pins, id])}
            />
          )}
          <Tiles products={found.products} pins={pins} onPins={setPins} />
          {showMore && <button onClick={showMore}>Show more</button>}
        </>
      )}
      {idle.length > 0 && (
        <fieldset className="stack" disabled={!canWrite}>
          <legend className="caution small">
            Pinned, but sold out here or in no rule or list of this category:
          </legend>
          <ProductList ids={idle} onRemove={(id) => setPins(pins.filter((each) => each !== id))} />
        </fieldset>
      )}
      <ErrorText>{form.errorAt('pinnedProductIds')}</ErrorText>
    </Section>
  );
}

interface TilesProps {
  products: readonly TileFragment[];
  pins: readonly number[];
  onPins: (ids: number[]) => void;
}

function Tiles({ products, pins, onPins }: TilesProps) {
  const canWrite = useCanWrite();
  // Ordered here too, so that a tile stays where it is dropped while the server answers.
  const rank = ({ id }: TileFragment) => (pins.includes(id) ? pins.indexOf(id) : pins.length);
  const tiles = products.toSorted((a, b) => rank(a) - rank(b) || a.id - b.id);
  const ids = tiles.map(({ id }) => id);

  /** Only pins have places, so every tile up to the moved one is pinned too. */
  function move(from: number, to: number) {
    if (to < 0 || to >= ids.length) return;
    const order = moved(ids, from, to);
    const count =
      Math.max(
        to,
        order.findLastIndex((id) => pins.includes(id)),
      ) + 1;
    onPins([...new Set([...order.slice(0, count), ...pins])]);
  }
  const drag = useDragOrder(move);

  return (
    <ol className="tiles" aria-label="Products">
      {tiles.map((product, index) => {
        const { id, name, image, referenceKey } = product;
        const isPinned = pins.includes(id);
        return (
          <li key={id} {...(canWrite && { ...drag.handle(index), ...drag.item(index) })}>
            <Picture url={image?.url} />
            <bdi title={`${name} (${referenceKey ?? id})`}>{name}</bdi>
            <Price product={product} />
            {canWrite && (
              <div className="row">
                <IconButton
                  icon={ChevronLeft}
                  label={`Move ${name} forward`}
                  onClick={() => move(index, index - 1)}
                />
                <IconButton
                  icon={Pin}
                  label={`Pin ${name}`}
                  aria-pressed={isPinned}
                  onClick={() =>
                    onPins(isPinned ? pins.filter((each) => each !== id) : [...pins, id])
                  }
                />
                <IconButton
                  icon={ChevronRight}
                  label={`Move ${name} back`}
                  onClick={() => move(index, index + 1)}
                />
              </div>
            )}
          </li>
        );
      })}
    </ol>
  );
}
