import type { Entry } from './outline.js';

export function StatusMarks({ entry }: { entry: Entry }) {
  return (
    <>
      {!entry.isActive && <span className="mark">Inactive</span>}
      {!entry.isVisible && <span className="mark">Hidden</span>}
    </>
  );
}
