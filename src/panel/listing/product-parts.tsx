import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { X } from 'lucide-react';
import { useRef, useState } from 'react';
import {
  ProductsDocument,
  ProductSearchDocument,
  type TileFragment,
} from '../api/generated/operations.js';
import { MOST_PER_READ } from '../api/limits.js';
import { read } from '../api/reads.js';
import { useEdition } from '../shell/edition.js';
import { IconButton } from '../ui/icon-button.js';
import { Picture } from '../ui/picture.js';
import { TextField } from '../ui/text-field.js';
import { useSettled } from '../ui/use-settled.js';
import { formatNumber } from '../ui/wording.js';
import { formatMoney } from './money.js';

const FIRST_LINES = 8;

export function Price({ product: { priceIn } }: { product: TileFragment }) {
  const { country } = useEdition();
  if (!priceIn) return null;
  const { price, oldPrice } = priceIn;
  return (
    <span className="price small">
      {formatMoney(price, country)}{' '}
      {oldPrice != null && oldPrice > price && (
        <s className="muted">{formatMoney(oldPrice, country)}</s>
      )}
    </span>
  );
}

function ProductLine({ product }: { product: TileFragment }) {
  return (
    <>
      <Picture url={product.image?.url} />
      <span className="spacer">
        <bdi>{product.name}</bdi>
        <small>{product.referenceKey ?? product.id}</small>
      </span>
      <Price product={product} />
    </>
  );
}

interface FinderProps {
  label: string;
  /** The text of each result's button. */
  action: string;
  chosenIds: readonly number[];
  onChoose: (id: number) => void;
}

/** Finds products by name, SKU or id. */
export function ProductFinder({ label, action, chosenIds, onChoose }: FinderProps) {
  const { countryCode, locale } = useEdition();
  const box = useRef<HTMLDivElement>(null);
  const [typed, setTyped] = useState('');
  const term = useSettled(typed.trim());
  const { data, error } = useQuery({
    ...read(ProductSearchDocument, { term, countryCode, locale }),
    enabled: term !== '',
    placeholderData: keepPreviousData,
  });
  const found = term && typed ? data?.productSearch : undefined;

  function choose(id: number) {
    onChoose(id);
    setTyped('');
    box.current?.querySelector('input')?.focus();
  }

  return (
    <div ref={box} className="finder">
      <TextField
        label={label}
        hidesLabel
        type="search"
        placeholder={`${label}: name or SKU`}
        value={typed}
        onChange={setTyped}
        error={error?.message}
        note={found?.length === 0 && 'No product matches.'}
      />
      <ul className="lines">
        {found?.map((product) => (
          <li key={product.id}>
            <ProductLine product={product} />
            <button
              aria-label={`${action} ${product.name}`}
              disabled={chosenIds.includes(product.id)}
              onClick={() => choose(product.id)}
            >
              {action}
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}

/** Products by id, with their names and pictures. */
export function ProductList({
  ids,
  onRemove,
}: {
  ids: readonly number[];
  onRemove: (id: number) => void;
}) {
  const { countryCode, locale } = useEdition();
  const [most, setMost] = useState(FIRST_LINES);
  // The latest are last, and stay in sight.
  const shown = ids.slice(-most);
  const { data, isPlaceholderData } = useQuery({
    ...read(ProductsDocument, { ids: shown, countryCode, locale }),
    enabled: shown.length > 0,
    placeholderData: keepPreviousData,
  });
  const byId = new Map(data?.products.map((product) => [product?.id, product]));
  return (
    <>
      {ids.length > most && (
        <button
          className="link"
          disabled={most === MOST_PER_READ}
          onClick={() => setMost(Math.min(most * 5, MOST_PER_READ))}
        >
          {formatNumber(ids.length - most)} more
        </button>
      )}
      <ul className="lines">
        {shown.map((id) => {
          const product = byId.get(id);
          return (
            <li key={id}>
              {product ? (
                <ProductLine product={product} />
              ) : (
                <span className="spacer muted">
                  {data && !isPlaceholderData ? `No product has the id ${id}` : id}
                </span>
              )}
              <IconButton
                icon={X}
                label={`Remove ${product?.name ?? id}`}
                onClick={() => onRemove(id)}
              />
            </li>
          );
        })}
      </ul>
    </>
  );
}
