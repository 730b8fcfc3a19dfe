import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import {
  UnsavedListingDocument,
  type ListingFragment,
  SavedListingDocument,
} from '../api/generated/operations.js';
import { MOST_PER_READ } from '../api/limits.js';
import { request } from '../api/request.js';
import type { Fault } from '../category/unsaved.js';
import { fieldsWhere } from '../category/fields.js';
import { faultsOf, toChanges, toFault } from '../category/to-changes.js';
import type { CategoryForm } from '../category/use-category-form.js';
import { useEdition } from '../shell/edition.js';
import { useSettled } from '../ui/use-settled.js';
import { refusalsOf } from '../write/outcome.js';

const FIRST_PAGE = 24;

export type Listing = ReturnType<typeof useListing>;

interface Answer {
  readonly revision: number;
  readonly found?: ListingFragment | null;
  readonly faults: readonly Fault[];
}

/** The category's products as they would be if its edits were saved, from a dry run. */
export function useListing({ category, revision, edits: allEdits }: CategoryForm) {
  const { countryCode, locale } = useEdition();
  const [first, setFirst] = useState(FIRST_PAGE);
  const settled = useSettled(allEdits);
  const deciding = ['productSets', 'pinnedProductIds', `property/${countryCode}/sale`];
  const edits = fieldsWhere(settled, (field) => deciding.includes(field));
  const unsendable = faultsOf(edits);
  const changes = unsendable.length > 0 ? [] : toChanges(category, edits);
  const page = { countryCode, locale, first };

  async function readListing(): Promise<Answer> {
    if (unsendable.length > 0) return { revision, faults: unsendable };
    if (changes.length === 0) {
      const saved = await request(SavedListingDocument, { id: category.id, ...page });
      return { revision: saved.revision, found: saved.category?.country, faults: [] };
    }
    const { result } = await request(UnsavedListingDocument, { changes, ...page });
    return {
      revision,
      found: result.category?.country,
      faults: refusalsOf(result, changes).map(toFault),
    };
  }

  const query = useQuery({
    queryKey: ['listing', category.id, page, changes, unsendable],
    queryFn: readListing,
    placeholderData: keepPreviousData,
  });
  const found = query.data?.found;
  const hasMore = found && found.productCount > first && first < MOST_PER_READ;
  return {
    query,
    found,
    faults: query.data?.faults ?? [],
    isPreview: changes.length > 0,
    isBehind: query.isPlaceholderData || settled !== allEdits,
    showMore: hasMore ? () => setFirst(Math.min(first * 4, MOST_PER_READ)) : undefined,
  };
}
