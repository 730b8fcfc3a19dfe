import { useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { TreeDocument } from '../api/generated/operations.js';
import { read } from '../api/reads.js';
import { CategoryPane } from '../category/category-pane.js';
import { NothingSelected } from '../tree/nothing-selected.js';
import { Outline, OutlineContext } from '../tree/outline.js';
import { TreePane } from '../tree/tree-pane.js';
import { Pending } from '../ui/pending.js';
import { Placeholder } from '../ui/placeholder.js';
import { useAddress } from './address.js';
import { useEdition } from './edition.js';

export function CategoriesPage() {
  const { shop, country } = useEdition();
  // Another country or language of one tree leaves the same branches open.
  return <Categories key={`${shop.key}/${country.categoryTreeId}`} />;
}

function Categories() {
  const { shop, countryCode, locale } = useEdition();
  const wanted = useAddress((address) => address.category);
  const query = useQuery({
    ...read(TreeDocument, { shopKey: shop.key, countryCode, locale }),
    placeholderData: (previous) => previous,
    structuralSharing: false,
  });
  const { data } = query;
  const outline = useMemo(() => data && new Outline(data), [data]);
  if (!outline) {
    return (
      <main className="page">
        <Pending query={query} what="the categories" />
      </main>
    );
  }

  const selected = outline.find(Number(wanted));
  return (
    <OutlineContext value={outline}>
      <main className="categories">
        <TreePane selected={selected} />
        {selected && <CategoryPane id={selected.id} />}
        {!selected && wanted && (
          <Placeholder title="This category is not in the tree">
            <p>It was deleted, or belongs to another shop or country. History can undo a delete.</p>
          </Placeholder>
        )}
        {!wanted && <NothingSelected />}
      </main>
    </OutlineContext>
  );
}
