import { Placeholder } from '../ui/placeholder.js';
import { useOutline } from './outline.js';
import { SHORTCUTS } from './shortcuts.js';

export function NothingSelected() {
  if (useOutline().entries.length === 0) {
    return (
      <Placeholder title="This tree has no categories yet">
        <p>
          Choose New to create the first, or load a spreadsheet or a taxonomy with{' '}
          <code>rootline import</code>.
        </p>
      </Placeholder>
    );
  }
  return (
    <Placeholder title="Choose a category">
      <p>Drag one to move or reorder it. In the tree, these keys work too:</p>
      <dl className="shortcuts">
        {SHORTCUTS.map(([keys, meaning]) => (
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
