import type { ReactNode } from 'react';

/** Stands where there is nothing to show, and says what to do. */
export function Placeholder({ title, children }: { title: string; children: ReactNode }) {
  return (
    <div className="placeholder">
      <h2>{title}</h2>
      {children}
    </div>
  );
}
