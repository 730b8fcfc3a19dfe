import { appendTo } from '../../catalog/collections/group-by.js';
import { noteGrowth } from '../../catalog/collections/heap.js';
import { inSlices, type Sliced } from '../../catalog/collections/sliced.js';
import type { CategoryRow, NamePath, WrittenId } from '../../catalog/document/rows.js';
import { ROOT, type Category } from '../../catalog/model.js';
import { quote, type FieldPath } from '../../catalog/problem.js';
import { deriveSlug } from '../../catalog/text/slug.js';
import { allCategories, inSameTree } from '../../catalog/tree.js';
import { isMadeId, keptId, makeId, referenceKeyOf } from './ids.js';
import { looseKey, nameIn, NameIndex, slot, warnOfLookAlikes } from './name-index.js';
import { treeKey, type CategoryMatch, type Proposal, type Target } from './proposal.js';

/** Keeps a chain or a cycle of parents within the call stack; such a tree is refused anyway. */
const LONGEST_CHAIN = 200;

/** Finds the category that each row and path stands for: by id, else reference key, else name. */
export class CategoryMatcher {
  readonly matches = new Map<number, CategoryMatch>();
  readonly #rowIds: (number | undefined)[] = [];
  readonly #rowByWrittenId = new Map<string, number>();
  readonly #idByKey = new Map<string, number>();
  readonly #inTree: readonly Category[];
  readonly #names: NameIndex;
  #deeperNames?: ReadonlySet<string | undefined>;
  #missingRoot?: WrittenId;
  readonly #known = {
    ids: new Set<number>(),
    byName: new Map<string, number[]>(),
    bySlug: new Map<string, number[]>(),
  };

  constructor(
    private readonly proposal: Proposal,
    private readonly target: Target,
    private readonly rows: readonly CategoryRow[],
  ) {
    this.#inTree = allCategories(proposal.catalog).filter((each) => inSameTree(each, target));
    this.#names = new NameIndex(target);
    for (const { id, referenceKey } of this.#inTree) {
      if (referenceKey !== undefined) this.#idByKey.set(referenceKey, id);
    }
  }

  /** To come before any path is followed. */
  *matchRows(areIdsNew = false): Sliced<void> {
    const { proposal, rows } = this;
    for (const field of ['referenceKey', 'id'] as const) {
      rows.forEach((row, index) => {
        if (row[field] !== undefined) this.#rowByWrittenId.set(String(row[field]), index);
      });
    }
    const mayLackIds = areIdsNew && this.#inTree.some(({ id }) => isMadeId(id));
    yield* inSlices(rows.entries(), ([index, row]) => {
      const isStored = proposal.catalog.categories.get(keptId(row.id) ?? ROOT) !== undefined;
      if (isStored || !mayLackIds) this.#bindById(row, index);
    });
    yield* inSlices(rows.entries(), ([index, row]) => {
      const known = this.#idByKey.get(referenceKeyOf(row) ?? '');
      if (known && !this.#rowIds[index]) this.#bind(index, known);
    });
    yield* this.#names.addResidents(this.#inTree.filter(({ id }) => !this.matches.has(id)));
    // A path can lead through a row further down, so short paths go first.
    const length = ({ parent }: CategoryRow) =>
      parent && 'path' in parent ? parent.path.length : 0;
    const byLength = rows.map((row, index) => ({ row, index, length: length(row) }));
    byLength.sort((a, b) => a.length - b.length);
    yield* inSlices(byLength, ({ row, index }) => this.#place(row, index));
  }

  /** The category at the end of a path. Missing steps are added. */
  follow(path: NamePath, rank: number, origin: FieldPath): number {
    let parentId = ROOT;
    for (const name of path) {
      const found = this.#names.find(parentId, name, rank);
      const step = this.#matchFor(found ?? this.#makeId(slot(parentId, name)), origin, rank);
      if (found === undefined) {
        step.parentId = parentId;
        step.rows.push({ name });
        this.#names.claim(parentId, name, rank, step.id);
      } else if (step.rows.every((row) => row.parent === undefined)) {
        step.rank = Math.min(step.rank, rank);
      }
      parentId = step.id;
    }
    return parentId;
  }

  /**
   * For a product's category that is no path from a root: the category with that key, id, name or
   * slug, if only one has it, and from there the rest of the path. It finds none that `follow` adds.
   */
  findElsewhere(
    [first = '', ...rest]: NamePath,
    rank: number,
    origin: FieldPath,
  ): number | undefined {
    if (this.hasRoot(first)) return undefined;
    const numbered = keptId(first) ?? ROOT;
    const byKey =
      rest.length > 0
        ? undefined
        : (this.#idByKey.get(first) ?? (this.#known.ids.has(numbered) ? numbered : undefined));
    const [named, namesake] =
      this.#known.byName.get(looseKey(first)) ?? this.#known.bySlug.get(first) ?? [];
    if (byKey === undefined && namesake !== undefined && rest.length === 0) {
      const message = `Several categories are named ${quote(first)}, so it is taken as a new root. Give its path or its id.`;
      this.proposal.warnings.push({ path: origin, message });
    }
    let id = byKey ?? (namesake === undefined ? named : undefined);
    for (const name of rest) id = id === undefined ? id : this.#names.find(id, name, rank);
    return id === undefined ? id : this.#matchFor(id, origin, rank).id;
  }

  hasRoot(name: string): boolean {
    return this.#names.find(ROOT, name, 0) !== undefined;
  }

  /** The names from the root down to a category that `follow` has passed. */
  pathOf(id: number): string[] {
    const names: string[] = [];
    for (let match = this.matches.get(id); match && names.length < LONGEST_CHAIN;) {
      names.unshift(nameIn(this.target, match.rows[0]?.name ?? match.existing?.name) ?? '');
      match = this.matches.get(match.parentId ?? match.existing?.parentId ?? ROOT);
    }
    return names;
  }

  /** To come before `findElsewhere`. */
  *indexKnown(): Sliced<void> {
    const known = this.#known;
    const add = (id: number, row: Pick<CategoryRow, 'name' | 'slug'> | undefined) => {
      const name = nameIn(this.target, row?.name);
      if (name === undefined || known.ids.has(id)) return;
      known.ids.add(id);
      appendTo(known.byName, looseKey(name), id);
      appendTo(
        known.bySlug,
        nameIn(this.target, row?.slug) ?? deriveSlug(name, this.target.locale),
        id,
      );
    };
    yield* inSlices(this.matches.values(), ({ id, rows }) => add(id, rows[0]));
    yield* inSlices(this.#inTree, (category) => add(category.id, category));
  }

  /** To follow the last path. */
  warnOfLookAlikes(): Sliced<void> {
    return warnOfLookAlikes(this.proposal, this.target, this.matches.values(), this.#inTree);
  }

  #bindById(row: CategoryRow, index: number): void {
    const id = keptId(row.id);
    if (id === undefined) return;
    const key = referenceKeyOf(row);
    const existing = this.proposal.catalog.categories.get(id);
    if (existing && !inSameTree(existing, this.target)) {
      const message = `Category ${id} is in tree ${existing.categoryTreeId} of shop ${quote(existing.shopKey)}, and cannot leave it.`;
      this.proposal.refuse('INVALID', [...this.target.originOf(index), 'id'], message);
      this.#bind(index, this.#makeId(String(id)));
      return;
    }
    const holder = this.#idByKey.get(key ?? '') ?? ROOT;
    this.#bind(index, !existing && this.proposal.catalog.categories.get(holder) ? holder : id);
  }

  #bind(index: number, id: number): number {
    const key = referenceKeyOf(this.rows[index] ?? {});
    if (key !== undefined && !this.#idByKey.has(key)) this.#idByKey.set(key, id);
    this.#matchFor(id, this.target.originOf(index), index);
    this.#rowIds[index] = id;
    return id;
  }

  #place(row: CategoryRow, index: number): void {
    const origin = this.target.originOf(index);
    const match = this.#matchFor(this.#idOfRow(index, 0), origin, index);
    let parentId = this.#parentIdOf(row, index, 0);
    if (parentId === undefined && row.parent && 'id' in row.parent) {
      const { id } = row.parent;
      const message = `The parent ${keptId(id) ?? quote(String(id))} is neither in the file nor in the tree that it goes to.`;
      this.proposal.refuse('NOT_FOUND', [...origin, 'parent'], message);
    }
    match.rows.push(row);
    match.origin = origin;
    match.parentId = parentId ?? match.parentId;
    parentId = match.parentId ?? match.existing?.parentId ?? ROOT;
    const name = nameIn(this.target, row.name) ?? nameIn(this.target, match.existing?.name);
    if (name !== undefined) this.#names.claim(parentId, name, index, match.id);
  }

  #idOfRow(index: number, chain: number): number {
    const row = this.rows[index] ?? {};
    const key = referenceKeyOf(row);
    const knownId = () => this.#rowIds[index] ?? this.#idByKey.get(key ?? '');
    const known = knownId();
    if (known) return this.#bind(index, known);
    const isInReach = chain < LONGEST_CHAIN;
    const parentId = (isInReach ? this.#parentIdOf(row, index, chain + 1) : ROOT) ?? ROOT;
    const name = nameIn(this.target, row.name) ?? '';
    const isByName = (key ?? row.id) === undefined;
    const namesake = isByName
      ? this.#names.find(parentId, name, index)
      : this.#adopt(parentId, name);
    // In a cycle, finding the parent has come back to this row and given it an id.
    return this.#bind(
      index,
      knownId() ?? namesake ?? keptId(row.id) ?? this.#makeId(key ?? slot(parentId, name)),
    );
  }

  #parentIdOf(row: CategoryRow, index: number, chain: number): number | undefined {
    const { parent } = row;
    if (!parent) return parent === null ? ROOT : undefined;
    if ('path' in parent) {
      return this.follow(parent.path, index, [...this.target.originOf(index), 'parent']);
    }
    const parentIndex = this.#rowByWrittenId.get(String(parent.id));
    if (parentIndex !== undefined) return this.#idOfRow(parentIndex, chain);
    const existing = this.proposal.catalog.categories.get(keptId(parent.id) ?? ROOT);
    if (existing && inSameTree(existing, this.target)) return existing.id;
    const byKey = this.#idByKey.get(String(parent.id));
    return byKey === undefined && parent.orPath
      ? this.#insteadOf(parent.id, parent.orPath, index)
      : byKey;
  }

  /** For a parent that is nowhere. In a tree that has categories, that is more likely a slip. */
  #insteadOf(written: WrittenId, path: NamePath, index: number): number | undefined {
    const origin = [...this.target.originOf(index), 'parent'];
    const [name] = path;
    if (name !== undefined) {
      this.#deeperNames ??= new Set(
        this.#inTree.flatMap((each) =>
          each.parentId === ROOT ? [] : nameIn(this.target, each.name),
        ),
      );
      return this.hasRoot(name) || !this.#deeperNames.has(name)
        ? this.follow(path, index, origin)
        : undefined;
    }
    if (this.#missingRoot === undefined) {
      const stored = this.proposal.catalog.categories.get(this.#rowIds[index] ?? ROOT);
      if (this.#inTree.length > 0 && stored?.parentId !== ROOT) return undefined;
      this.#missingRoot = written;
      const message = `The parent ${keptId(written) ?? quote(String(written))} is not in the file, so its children are the roots.`;
      this.proposal.notes.push({ path: origin, message });
    }
    return ROOT;
  }

  /** A row with a new key is the category at its place, if that has no key and no other row. */
  #adopt(parentId: number, name: string): number | undefined {
    const resident = this.#names.resident(parentId, name);
    return resident && !resident.referenceKey && !this.matches.has(resident.id)
      ? resident.id
      : undefined;
  }

  #matchFor(id: number, origin: FieldPath, rank: number): CategoryMatch {
    let match = this.matches.get(id);
    if (!match) {
      noteGrowth();
      match = { id, existing: this.proposal.catalog.categories.get(id), rows: [], origin, rank };
      this.matches.set(id, match);
    }
    return match;
  }

  #makeId(text: string): number {
    const { categories } = this.proposal.catalog;
    const isTaken = (id: number) => this.matches.has(id) || categories.get(id) !== undefined;
    return makeId(`${treeKey(this.target)}/${text}`, isTaken);
  }
}
