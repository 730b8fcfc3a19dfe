import { useState } from 'react';
import { CategoryPane } from '../category/category-pane.js';
import { MissingCategory } from '../category/missing-category.js';
import { GroupPane } from '../selection/group-pane.js';
import { useGroup } from '../selection/use-group.js';
import { NothingSelected } from '../tree/nothing-selected.js';
import { useOutline } from '../tree/outline.js';
import { TreePane } from '../tree/tree-pane.js';
import { WithOutline } from '../tree/with-outline.js';
import { useAddress } from './address.js';

export function CategoriesPage() {
  return (
    <WithOutline>
      <Categories />
    </WithOutline>
  );
}

function Categories() {
  const wanted = useAddress((address) => address.category);
  const outline = useOutline();
  const selected = outline.find(Number(wanted));
  const group = useGroup(selected);
  // A phone has room for one pane: the category, unless the user went back from it to the tree.
  const [leftAt, setLeftAt] = useState<string>();
  // Closing a branch selects it in place of the category inside, which must not open the editor.
  const isClosedOver = selected !== undefined && outline.isWithin(Number(leftAt), selected.id);
  const showsTree = !wanted || wanted === leftAt || isClosedOver;
  const treePane = !wanted && outline.entries.length === 0 ? 'both' : 'tree';

  return (
    <main className="categories" data-pane={showsTree ? treePane : 'category'}>
      <TreePane selected={selected} group={group} onOpen={() => setLeftAt(undefined)} />
      <button className="link back" onClick={() => setLeftAt(wanted)}>
        ‹ All categories
      </button>
      {group.entries.length > 1 && <GroupPane group={group} />}
      {group.entries.length <= 1 && selected && <CategoryPane id={selected.id} />}
      {!selected && wanted && <MissingCategory id={Number(wanted)} />}
      {!wanted && <NothingSelected />}
    </main>
  );
}
