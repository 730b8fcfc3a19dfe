import { type Category, ROOT } from '../../catalog/model.js';
import { quote } from '../../catalog/problem.js';
import type { Mention } from './identify.js';
import { nameIn } from './name-index.js';
import type { Proposal } from './proposal.js';
import type { Target } from './target.js';

/** What is left of a name when slips of typing are taken away. */
function gist(name: string): string {
  return name.normalize('NFKC').toLowerCase().replace(/[\s.]/g, '');
}

/** With no id to go by, `KITCHEN` beside `Kitchen` is a new category, though seldom meant as one. */
export function warnOfLookAlikes(
  proposal: Proposal,
  target: Target,
  mentions: Iterable<Mention>,
  residents: readonly Category[],
): void {
  const isKnownByName = ({ existing, rows }: Mention) =>
    !existing && rows.every((row) => (row.id ?? row.referenceKey) === undefined);
  const all = [...mentions];
  const newcomers = all.filter(isKnownByName);
  if (newcomers.length === 0) return;

  const seen = new Map<string, string>();
  /** Returns the name of an earlier sibling that looks the same. */
  const meet = (parentId = ROOT, name = '') => {
    const key = `${parentId}/${gist(name)}`;
    const earlier = seen.get(key);
    seen.set(key, earlier ?? name);
    return name ? earlier : undefined;
  };
  for (const { parentId, name } of residents) meet(parentId, nameIn(target, name));
  for (const { parentId, rows } of all.filter((each) => !isKnownByName(each))) {
    meet(parentId, nameIn(target, rows[0]?.name));
  }
  for (const { parentId, rows, origin } of newcomers) {
    const name = nameIn(target, rows[0]?.name) ?? '';
    const twin = meet(parentId, name);
    if (twin === undefined) continue;
    const message = `${quote(name)} is a new category beside ${quote(twin)}. If they are one, spell them alike.`;
    proposal.warnings.push({ path: origin, message });
  }
}
