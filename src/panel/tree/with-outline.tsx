import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useEdition } from '../shell/edition.js';
import { Pending } from '../ui/pending.js';
import { OutlineContext, outlineOf, readTree } from './outline.js';

/** Loads the chosen country's tree for a page. */
export function WithOutline({ children }: { children: ReactNode }) {
  const { shop, country } = useEdition();
  // Another country or language of one tree leaves the same branches open.
  return <Loaded key={`${shop.key}/${country.categoryTreeId}`}>{children}</Loaded>;
}

function Loaded({ children }: { children: ReactNode }) {
  const query = useQuery({ ...readTree(useEdition()), placeholderData: (previous) => previous });
  return query.data ? (
    <OutlineContext value={outlineOf(query.data)}>{children}</OutlineContext>
  ) : (
    <main className="page">
      <Pending query={query} what="the categories" />
    </main>
  );
}
