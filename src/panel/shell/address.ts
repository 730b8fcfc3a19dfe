import { create } from 'zustand';

const PARTS = ['shop', 'country', 'locale', 'draft', 'view', 'category', 'tab', 'filter'] as const;
/** Safari refuses a page that rewrites its address at the rate of a held arrow key. */
const REPLACE_DELAY_MS = 120;

/** The page's state, which is kept in its query string. */
export type Address = Partial<Record<(typeof PARTS)[number], string>>;

function readAddress(): Address {
  const query = new URLSearchParams(location.search);
  return Object.fromEntries(PARTS.map((part) => [part, query.get(part) ?? undefined]));
}

export const useAddress = create<Address>(readAddress);

let pendingReplace: number | undefined;

addEventListener('popstate', () => {
  clearTimeout(pendingReplace);
  useAddress.setState(readAddress());
});

export function hrefOf(address: Address): string {
  const pairs = PARTS.flatMap((part) => (address[part] ? [[part, address[part]]] : []));
  return `?${new URLSearchParams(pairs).toString()}`;
}

/** Changes the parts that are given. `replace` leaves no step for the Back button. */
export function go(to: Address, how: 'push' | 'replace' = 'push'): void {
  const from = hrefOf(useAddress.getState());
  useAddress.setState(to);
  const href = hrefOf(useAddress.getState());
  if (href === from) return;
  clearTimeout(pendingReplace);
  if (how === 'replace') {
    pendingReplace = window.setTimeout(
      () => history.replaceState(null, '', href),
      REPLACE_DELAY_MS,
    );
  } else {
    history.replaceState(null, '', from);
    history.pushState(null, '', href);
  }
}

export function toCategory(id: number | undefined): Address {
  return { view: undefined, category: id ? String(id) : undefined };
}
