import { create } from 'zustand';

const STORAGE_KEY = 'rootline.token';

interface SignedIn {
  readonly token: string | null;
  /** True when the server has turned down the token that was in use. */
  readonly wasRefused: boolean;
}

/** The token lasts as long as the browser's tab, and leaves it only in a request's header. */
export const useToken = create<SignedIn>(() => ({
  token: sessionStorage.getItem(STORAGE_KEY),
  wasRefused: false,
}));

export function keepToken(token: string): void {
  sessionStorage.setItem(STORAGE_KEY, token);
  useToken.setState({ token, wasRefused: false });
}

export function dropRefusedToken(): void {
  sessionStorage.removeItem(STORAGE_KEY);
  useToken.setState({ token: null, wasRefused: true });
}

/** The reload leaves nothing of the catalog in memory, and asks first if edits would be lost. */
export function signOut(): void {
  sessionStorage.removeItem(STORAGE_KEY);
  location.reload();
}
