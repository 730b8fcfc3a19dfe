import { toCategory } from '../shell/address.js';
import { Link } from '../shell/link.js';
import { useOutline } from './outline.js';

export function CategoryLink({ id }: { id: number }) {
  const trail = useOutline().trail(id);
  return trail ? <Link to={toCategory(id)}>{trail}</Link> : <>category {id} of another tree</>;
}
