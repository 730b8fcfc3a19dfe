import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { StrayProductsDocument } from '../api/generated/operations.js';
import { MOST_PER_READ } from '../api/limits.js';
import { read } from '../api/reads.js';
import { useEdition } from '../shell/edition.js';
import { Pending } from '../ui/pending.js';
import { Placeholder } from '../ui/placeholder.js';
import { Section } from '../ui/section.js';
import { counted, countryName, formatNumber } from '../ui/wording.js';

const FIRST_PAGE = 50;

export function StrayProducts() {
  const { shop, countryCode, locale } = useEdition();
  const [first, setFirst] = useState(FIRST_PAGE);
  const query = useQuery({
    ...read(StrayProductsDocument, { shopKey: shop.key, countryCode, locale, first }),
    placeholderData: keepPreviousData,
  });
  if (!query.data) return <Pending query={query} what="the products" />;
  const { strayProductCount: count, strayProducts } = query.data.findings;
  if (count === 0) {
    return (
      <Placeholder title="Nothing to do here">
        <p>Every product on offer in {countryName(countryCode)} is in an active category.</p>
      </Placeholder>
    );
  }
  return (
    <div className="page" tabIndex={0}>
      <div className="sections">
        <Section
          title={`${counted(count, 'product')} in no active category`}
          hint="To give one a place, widen a category’s rule or add it to a list, under Products."
          isForReading
        >
          <ul className="lines">
            {strayProducts.map(({ id, referenceKey, name, attributes }) => (
              <li key={id}>
                <div className="spacer">
                  <bdi>{name}</bdi>
                  <small>
                    {attributes
                      .map((each) => `${each.name}: ${each.values.join(', ')}`)
                      .join(' · ')}
                  </small>
                </div>
                <span className="muted small">{referenceKey ?? `Id ${id}`}</span>
              </li>
            ))}
          </ul>
          {count > first && first < MOST_PER_READ && (
            <button onClick={() => setFirst(MOST_PER_READ)}>Show more</button>
          )}
          {count > first && first === MOST_PER_READ && (
            <p className="muted">and {formatNumber(count - first)} more</p>
          )}
        </Section>
      </div>
    </div>
  );
}
