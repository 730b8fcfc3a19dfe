import { toCategory } from '../shell/address.js';
import { Link } from '../shell/link.js';
import { type Entry, useOutline } from '../tree/outline.js';
import { StatusMarks } from '../tree/status-marks.js';
import { counted, shownPath } from '../ui/wording.js';
import type { Category } from './fields.js';

export function CategoryHeader({ entry, category }: { entry: Entry; category: Category }) {
  const ancestors = useOutline().rootline(entry.parentId);
  return (
    <>
      <nav className="trail muted small" aria-label="Ancestors">
        {ancestors.map(({ id, name }) => (
          <Link key={id} to={toCategory(id)}>
            <bdi>{name}</bdi>
          </Link>
        ))}
        {ancestors.length === 0 && 'Top level'}
      </nav>
      <div className="row">
        <h2 title={entry.name}>
          <bdi>{entry.name}</bdi>
        </h2>
        <StatusMarks entry={entry} />
      </div>
      <p className="facts muted small">
        <code>{shownPath(category.country?.path ?? '')}</code>
        <span>{counted(entry.productCount, 'product')}</span>
        <span>Id {entry.id}</span>
        {category.referenceKey && <span>Key {category.referenceKey}</span>}
      </p>
    </>
  );
}
