import { type ReactNode, useId } from 'react';
import { useCanWrite } from '../session/session.js';

interface Props {
  title: string;
  hint?: ReactNode;
  /** Keeps its controls usable for someone who may not edit. */
  isForReading?: boolean;
  children: ReactNode;
}

export function Section({ title, hint, isForReading, children }: Props) {
  const id = useId();
  const canWrite = useCanWrite();
  return (
    <section className="card" aria-labelledby={id}>
      <h3 id={id}>{title}</h3>
      {hint && <p className="muted small">{hint}</p>}
      <fieldset className="stack" role="none" disabled={!canWrite && !isForReading}>
        {children}
      </fieldset>
    </section>
  );
}
