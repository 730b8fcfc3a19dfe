import type { ReactNode } from 'react';
import { useAddress } from '../shell/address.js';
import { Link } from '../shell/link.js';
import { Page } from '../ui/page.js';

const PARTS = [
  ['countries', 'Countries'],
  ['labels', 'Filter labels'],
  ['property-keys', 'Property keys'],
] as const;

export function SettingsPage({ children }: { children: ReactNode }) {
  const current = useAddress((address) => address.view);
  const links = (
    <nav className="chips" aria-label="Settings">
      {PARTS.map(([view, text]) => (
        <Link key={view} to={{ view }} aria-current={view === current ? 'page' : undefined}>
          {text}
        </Link>
      ))}
    </nav>
  );
  return (
    <Page title="Settings" actions={links}>
      {children}
    </Page>
  );
}
