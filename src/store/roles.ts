import { quote } from '../catalog/problem.js';
import { refusal } from './refusal.js';

/** `feed` is a live write that changes only products, and `publish` is any other. */
type Right = 'preview' | 'draft' | 'feed' | 'publish';

/** Every role can read. A token with no role has all rights. */
const ROLES = {
  viewer: { rights: ['preview'], may: 'read and preview' },
  editor: {
    rights: ['preview', 'draft'],
    may: 'edit open drafts, with X-Draft, and discard its own',
  },
  feed: { rights: ['feed'], may: 'change live products' },
} satisfies Record<string, { rights: Right[]; may: string }>;

export type Role = keyof typeof ROLES;

export const ROLE_NAMES = Object.keys(ROLES) as readonly Role[];

/** Who makes a request. */
export interface Actor {
  /** The name of the token, or of the command. */
  readonly author: string;
  /** Not optional, so that no new route can leave it out and so allow everything. */
  readonly role: Role | undefined;
}

/** The refusal for an actor who lacks the right. */
export function forbidden({ author, role }: Actor, right: Right) {
  if (!role) return undefined;
  const { rights, may }: { rights: Right[]; may: string } = ROLES[role];
  if (rights.includes(right)) return undefined;
  const message = `The token ${quote(author)} has the role ${role}, and may only ${may}.`;
  return refusal('FORBIDDEN', undefined, message);
}

/** The refusal for an actor who can make no write there, whatever it would change. */
export function forbiddenToWrite(actor: Actor, draftId?: number) {
  return forbidden(actor, draftId === undefined ? 'feed' : 'draft');
}
