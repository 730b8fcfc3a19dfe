import { LogOut } from 'lucide-react';
import { use } from 'react';
import { useSession } from '../session/session.js';
import { signOut } from '../session/token.js';
import { IconButton } from '../ui/icon-button.js';
import { useAddress } from './address.js';
import { Brand } from './brand.js';
import { EditionPicker } from './edition-picker.js';
import { EditionContext } from './edition.js';
import { Link } from './link.js';
import { viewNamed, VIEWS } from './views.js';

const MENU = VIEWS.filter((view) => view === VIEWS.find(({ menu }) => menu === view.menu));

export function TopBar() {
  const { viewer } = useSession();
  const hasShop = use(EditionContext) !== undefined;
  const current = viewNamed(useAddress((address) => address.view));
  return (
    <header className="top-bar">
      <Brand />
      <nav aria-label="Panel">
        {(hasShop ? MENU : []).map(({ id, menu }) => (
          <Link
            key={menu}
            to={{ view: id }}
            aria-current={menu === current.menu ? 'page' : undefined}
          >
            {menu}
          </Link>
        ))}
      </nav>
      {hasShop && <EditionPicker />}
      <span className="viewer muted">{viewer.name}</span>
      <IconButton icon={LogOut} label="Sign out" onClick={signOut} />
    </header>
  );
}
