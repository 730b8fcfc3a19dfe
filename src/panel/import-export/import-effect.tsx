import { use } from 'react';
import type { CountsFragment, FilePreviewMutation } from '../api/generated/operations.js';
import { Differences } from '../history/differences.js';
import { OutlineContext } from '../tree/outline.js';
import { Section } from '../ui/section.js';
import { counted, formatNumber } from '../ui/wording.js';
import { type Consequence, consequencesOf } from '../write/consequences.js';
import { Consequences } from '../write/review-dialog.js';
import { remarkInWords } from './remarks.js';

export type Preview = FilePreviewMutation['result'];

const INDENT = 18;

function linesOf(messages: readonly string[]) {
  return messages.map((message) => ({ text: remarkInWords(message) }));
}

function countsInWords(counts: CountsFragment | null | undefined, one: string, many: string) {
  const { created = 0, changed = 0, deleted = 0 } = counts ?? {};
  return [
    created > 0 && counted(created, `new ${one}`, `new ${many}`),
    changed > 0 && `${counted(changed, one, many)} changed`,
    deleted > 0 && `${counted(deleted, one, many)} deleted`,
  ].filter((text) => text !== false);
}

function totalsOf({ categoryCounts, productCounts }: Preview): string[] {
  return [
    ...countsInWords(categoryCounts, 'category', 'categories'),
    ...countsInWords(productCounts, 'product', 'products'),
  ];
}

export function changesIn(preview: Preview): boolean {
  return preview.effect?.differences.totalCount !== 0 || totalsOf(preview).length > 0;
}

/** What is asked about once more before it is done. */
export function gravestOf(preview: Preview): Consequence[] {
  const deleted = preview.productCounts?.deleted ?? 0;
  const products = {
    headline: counted(deleted, 'product is deleted', 'products are deleted'),
    lines: [],
    isGrave: true,
  };
  return [
    ...(deleted > 0 ? [products] : []),
    ...consequencesOf(preview).filter(({ isGrave }) => isGrave),
  ];
}

export function Refusal({ preview: { errors } }: { preview: Preview }) {
  const lines = linesOf(errors.map(({ message }) => message));
  return (
    <div className="card" role="alert">
      <Consequences
        all={[{ headline: 'The file cannot be imported like this', lines, isGrave: true }]}
      />
    </div>
  );
}

export function ImportEffect({ preview }: { preview: Preview }) {
  const { warnings, notes, effect } = preview;
  const remarks: Consequence[] = [
    {
      headline: 'Please check',
      lines: linesOf(warnings.map(({ message }) => message)),
      isGrave: true,
    },
    ...consequencesOf(preview),
    { headline: 'Good to know', lines: linesOf(notes) },
  ];
  // The tree shows the new ones.
  const edits = effect?.differences.nodes.filter(({ field }) => field.length > 0) ?? [];
  const unlisted = (effect?.differences.totalCount ?? 0) - (effect?.differences.nodes.length ?? 0);
  return (
    <Section title="What it would do" isForReading>
      <strong className="total">
        {totalsOf(preview).join(' · ') ||
          (changesIn(preview) ? 'Settings change' : 'Nothing would change')}
      </strong>
      <TreePreview tree={preview.tree} />
      <Consequences all={remarks.filter(({ lines }) => lines.length > 0)} />
      {edits.length > 0 && (
        <details>
          <summary>Before and after</summary>
          <Differences all={edits} />
          {unlisted > 0 && (
            <p className="muted">and {formatNumber(unlisted)} more. A draft lists them all.</p>
          )}
        </details>
      )}
    </Section>
  );
}

function TreePreview({ tree }: { tree: Preview['tree'] }) {
  const outline = use(OutlineContext);
  const depths = new Map<number, number>();
  for (const { id, parentId } of tree) depths.set(id, (depths.get(parentId) ?? -1) + 1);
  if (tree.length === 0) return null;
  return (
    <ul className="tree-preview" aria-label="The top of the tree afterwards" tabIndex={0}>
      {tree.map(({ id, name, isActive, productCount }) => (
        <li key={id} className="row" style={{ paddingLeft: (depths.get(id) ?? 0) * INDENT }}>
          <bdi>{name}</bdi>
          {outline && !outline.find(id) && <span className="mark live">New</span>}
          {!isActive && <span className="mark">Inactive</span>}
          {productCount > 0 && (
            <span className="muted small">{counted(productCount, 'product')}</span>
          )}
        </li>
      ))}
    </ul>
  );
}
