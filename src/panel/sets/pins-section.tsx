import { useQuery } from '@tanstack/react-query';
import { ArrowDown, ArrowUp, X } from 'lucide-react';
import { ProductNamesDocument } from '../api/generated/operations.js';
import { read } from '../api/reads.js';
import type { CategoryForm } from '../category/use-category-form.js';
import { useEdition } from '../shell/edition.js';
import { AddForm } from '../ui/add-form.js';
import { ErrorText } from '../ui/error-text.js';
import { IconButton } from '../ui/icon-button.js';
import { Section } from '../ui/section.js';
import { unreadableIds, wordsOf } from './edited-set.js';

export function PinsSection({ form }: { form: CategoryForm }) {
  const { locale } = useEdition();
  const pins = form.values.pinnedProductIds ?? [];
  // Sorted, so that a new order needs no new read.
  const ids = pins.toSorted((a, b) => a - b);
  const { data } = useQuery({
    ...read(ProductNamesDocument, { ids, locale }),
    enabled: ids.length > 0,
  });
  const setPins = (next: number[]) => form.set('pinnedProductIds', next);
  const others = (id: number) => pins.filter((each) => each !== id);

  function add(text: string) {
    const error = unreadableIds(text);
    if (!error) setPins([...new Set([...pins, ...wordsOf(text).map(Number)])]);
    return error;
  }

  return (
    <Section
      title="Pinned products"
      hint="They lead the listing in this order, as far as a set gives them to the category."
    >
      {pins.length > 0 && (
        <ol className="lines">
          {pins.map((id, index) => (
            <li key={id}>
              <span className="spacer">
                <bdi>{data && (data.products[ids.indexOf(id)]?.name ?? 'No such product')}</bdi>{' '}
                <span className="muted small">{id}</span>
              </span>
              <IconButton
                icon={ArrowUp}
                label={`Move ${id} up`}
                disabled={index === 0}
                onClick={() => setPins(others(id).toSpliced(index - 1, 0, id))}
              />
              <IconButton
                icon={ArrowDown}
                label={`Move ${id} down`}
                disabled={index === pins.length - 1}
                onClick={() => setPins(others(id).toSpliced(index + 1, 0, id))}
              />
              <IconButton icon={X} label={`Unpin ${id}`} onClick={() => setPins(others(id))} />
            </li>
          ))}
        </ol>
      )}
      <AddForm label="Product ids to pin" placeholder="Product id" action="Pin" onAdd={add} />
      <ErrorText>{form.errorAt('pinnedProductIds')}</ErrorText>
    </Section>
  );
}
