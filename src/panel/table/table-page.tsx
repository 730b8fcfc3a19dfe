import { useQuery } from '@tanstack/react-query';
import { useEffect, useMemo, useRef, useState } from 'react';
import { FindingsDocument } from '../api/generated/operations.js';
import { read } from '../api/reads.js';
import { GroupActions } from '../selection/group-actions.js';
import { useAddress } from '../shell/address.js';
import { useEdition } from '../shell/edition.js';
import { Link } from '../shell/link.js';
import { useOutline } from '../tree/outline.js';
import { useSearch } from '../tree/search.js';
import { WithOutline } from '../tree/with-outline.js';
import { Pending } from '../ui/pending.js';
import { Placeholder } from '../ui/placeholder.js';
import { SelectField } from '../ui/select-field.js';
import { counted, formatNumber } from '../ui/wording.js';
import { CategoryTable } from './category-table.js';
import { StrayProducts } from './stray-products.js';
import { TableSaveBar } from './table-save-bar.js';

const FILTERS = [
  ['inactive', 'Inactive'],
  ['empty', 'Empty'],
  ['untranslated', 'Untranslated'],
  ['noSeoText', 'No SEO text'],
  ['noImage', 'No image'],
  ['twins', 'Same name twice'],
  ['unmatched', 'A rule matches nothing'],
] as const;
const STRAYS = 'strays';

const COLUMNS = {
  names: ['name', 'slug', 'description'],
  seo: ['seoTitle', 'seoDescription'],
} as const;

export function TablePage() {
  return (
    <WithOutline>
      <FilteredTable />
    </WithOutline>
  );
}

function FilteredTable() {
  const { shop, countryCode, locale } = useEdition();
  const outline = useOutline();
  const wanted = useAddress((address) => address.filter);
  const filter = FILTERS.find(([id]) => id === wanted)?.[0];
  const query = useQuery({
    ...read(FindingsDocument, { shopKey: shop.key, countryCode, locale }),
    structuralSharing: false,
  });
  const findings = query.data?.findings;
  const idsByFilter = useMemo(
    () => ({
      ...findings,
      inactive: outline.entries.filter(({ isActive }) => !isActive).map(({ id }) => id),
    }),
    [findings, outline],
  );

  const [term, setTerm] = useState('');
  const matches = useSearch(term);
  const rows = useMemo(() => {
    const kept = filter && new Set(idsByFilter[filter]);
    return (matches ?? outline.entries).filter(({ id }) => kept?.has(id) ?? true);
  }, [filter, idsByFilter, matches, outline]);

  const [ticked, setTicked] = useState<ReadonlySet<number>>(new Set());
  const selected = useMemo(
    () => outline.entries.filter(({ id }) => ticked.has(id)),
    [outline, ticked],
  );
  const unseen = selected.length - rows.filter(({ id }) => ticked.has(id)).length;
  const [chosenColumns, setColumns] = useState<string>();
  const columns = (chosenColumns ??
    (filter === 'noSeoText' ? 'seo' : 'names')) as keyof typeof COLUMNS;

  // On a phone the filters scroll sideways, and their counts widen them when they arrive.
  const chips = useRef<HTMLElement>(null);
  const hasCounts = findings !== undefined;
  useEffect(() => {
    chips.current?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' });
  }, [wanted, hasCounts]);

  const chip = (id: string | undefined, label: string, count: number | undefined) => (
    <Link key={label} to={{ filter: id }} aria-current={id === wanted ? 'true' : undefined}>
      {label} {count !== undefined && <span className="count">{formatNumber(count)}</span>}
    </Link>
  );

  function content() {
    if (wanted === STRAYS) return <StrayProducts />;
    if (filter && !idsByFilter[filter]) return <Pending query={query} what="the findings" />;
    if (rows.length === 0) {
      return (
        <Placeholder title={matches ? 'No category matches' : 'Nothing to do here'}>
          <p>
            {matches ? 'Try fewer letters, or another filter.' : 'No category is of this kind.'}
          </p>
        </Placeholder>
      );
    }
    return (
      <CategoryTable
        key={`${filter}/${term}`}
        rows={rows}
        texts={COLUMNS[columns]}
        ticked={ticked}
        onTicked={setTicked}
      />
    );
  }

  return (
    <main className="table-page">
      <header className="stack">
        <nav ref={chips} className="chips" aria-label="What needs work">
          {chip(undefined, 'All', outline.entries.length)}
          {FILTERS.map(([id, label]) => chip(id, label, idsByFilter[id]?.length))}
          {chip(STRAYS, 'Products in no category', findings?.strayProductCount)}
        </nav>
        {wanted !== STRAYS && (
          <div className="row wrap tools">
            <input
              type="search"
              aria-label="Search categories"
              placeholder="Search by name, path or key"
              value={term}
              onChange={({ target }) => setTerm(target.value)}
            />
            <SelectField
              label="Texts to edit"
              hidesLabel
              value={columns}
              options={[
                ['names', 'Shop texts'],
                ['seo', 'SEO texts'],
              ]}
              onChange={setColumns}
            />
            <span className="spacer" />
            <span className="muted" role="status">
              {selected.length > 0
                ? `${formatNumber(selected.length)} selected${unseen > 0 ? `, ${formatNumber(unseen)} of them not shown` : ''}`
                : counted(rows.length, 'category', 'categories')}
            </span>
            {selected.length > 0 && (
              <GroupActions entries={selected} onClear={() => setTicked(new Set())} />
            )}
          </div>
        )}
      </header>
      {content()}
      <TableSaveBar />
    </main>
  );
}
