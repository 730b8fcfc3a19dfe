import { LogOut } from 'lucide-react';
import { signOut } from '../session/token.js';
import { IconButton } from '../ui/icon-button.js';
import { Brand } from './brand.js';
import { EditionPicker } from './edition-picker.js';
import { useEdition } from './edition.js';
import { Link } from './link.js';

const VIEWS = [
  [undefined, 'Categories'],
  ['property-keys', 'Property keys'],
  ['history', 'History'],
] as const;

export function TopBar({ view }: { view: string | undefined }) {
  const { name } = useEdition().settings.viewer;
  const [current] = VIEWS.find(([each]) => each === view) ?? VIEWS[0];
  return (
    <header className="top-bar">
      <Brand />
      <nav aria-label="Panel">
        {VIEWS.map(([each, text]) => (
          <Link key={text} to={{ view: each }} aria-current={each === current ? 'page' : undefined}>
            {text}
          </Link>
        ))}
      </nav>
      <EditionPicker />
      <span className="viewer muted">{name}</span>
      <IconButton icon={LogOut} label="Sign out" onClick={signOut} />
    </header>
  );
}
