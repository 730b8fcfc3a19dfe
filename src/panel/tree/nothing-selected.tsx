import { useCanWrite } from '../session/session.js';
import { Link } from '../shell/link.js';
import { Placeholder } from '../ui/placeholder.js';
import { useOutline } from './outline.js';
import { READING_SHORTCUTS, SHORTCUTS } from './shortcuts.js';

export function NothingSelected() {
  const canWrite = useCanWrite();
  if (useOutline().entries.length === 0) {
    return (
      <Placeholder title="This tree has no categories yet">
        {canWrite && (
          <p>
            Choose New to create the first, or{' '}
            <Link to={{ view: 'files' }}>bring a spreadsheet</Link>.
          </p>
        )}
      </Placeholder>
    );
  }
  return (
    <Placeholder title="Choose a category">
      <p>{canWrite && 'Drag one to move or reorder it. '}In the tree, these keys work too:</p>
      <dl className="shortcuts">
        {(canWrite ? SHORTCUTS : READING_SHORTCUTS).map(([keys, meaning]) => (
          <div key={meaning}>
            <dt>
              {keys.map((key) => (
                <kbd key={key}>{key}</kbd>
              ))}
            </dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </Placeholder>
  );
}
