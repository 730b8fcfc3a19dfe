import type { ReactNode } from 'react';

interface Props {
  title: string;
  /** Stands beside the title. */
  actions?: ReactNode;
  children: ReactNode;
}

/** A column of sections under a title. */
export function Page({ title, actions, children }: Props) {
  return (
    <main className="page">
      <div className="sections">
        <header className="row wrap">
          <h2 className="spacer">{title}</h2>
          {actions}
        </header>
        {children}
      </div>
    </main>
  );
}
