import { useQuery } from '@tanstack/react-query';
import { useVirtualizer } from '@tanstack/react-virtual';
import { type KeyboardEvent, useMemo, useRef } from 'react';
import { TableTextsDocument } from '../api/generated/operations.js';
import { read } from '../api/reads.js';
import { type Text, textsOf } from '../category/fields.js';
import { editField, useUnsaved } from '../category/unsaved.js';
import { messagesAt } from '../category/use-category-form.js';
import { fieldName } from '../history/field-names.js';
import { idsBetween } from '../selection/use-group.js';
import { toCategory } from '../shell/address.js';
import { useCanWrite } from '../session/session.js';
import { useEdition } from '../shell/edition.js';
import { Link } from '../shell/link.js';
import { type Entry, useOutline } from '../tree/outline.js';
import { StatusMarks } from '../tree/status-marks.js';
import { ARROW_STEPS } from '../ui/arrow-steps.js';
import { UnsavedDot } from '../ui/unsaved-dot.js';
import { formatNumber, languageTag } from '../ui/wording.js';

const ROW_HEIGHT = 46;
/** Texts are read for this many rows at a time, as they come into sight. */
const BLOCK = 100;

interface Props {
  rows: readonly Entry[];
  texts: readonly Text[];
  ticked: ReadonlySet<number>;
  onTicked: (ids: ReadonlySet<number>) => void;
}

/** Only the rows in sight are in the document. What is typed goes to the unsaved edits. */
export function CategoryTable({ rows, texts, ticked, onTicked }: Props) {
  const { locale } = useEdition();
  const scroller = useRef<HTMLDivElement>(null);
  const lastTickedId = useRef<number>(undefined);
  const ids = useMemo(() => rows.map(({ id }) => id), [rows]);
  const rowWindow = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
  });
  const shown = rowWindow.getVirtualItems();

  function tick(some: readonly number[], isOn: boolean) {
    const next = new Set(ticked);
    for (const id of some) next[isOn ? 'add' : 'delete'](id);
    onTicked(next);
  }

  function tickRow(id: number, isRange: boolean) {
    tick(isRange ? idsBetween(ids, lastTickedId.current, id) : [id], !ticked.has(id));
    lastTickedId.current = id;
  }

  return (
    <div ref={scroller} className="table-window">
      <table aria-label="Categories" aria-rowcount={rows.length + 1} onKeyDown={stepInColumn}>
        <thead>
          <tr aria-rowindex={1}>
            <td className="tick">
              <input
                type="checkbox"
                aria-label="Select all"
                checked={ids.every((id) => ticked.has(id))}
                onChange={({ target }) => tick(ids, target.checked)}
              />
            </td>
            <th scope="col" className="category">
              Category
            </th>
            <th scope="col" className="count">
              Products
            </th>
            {texts.map((text) => (
              <th key={text} scope="col" className={text}>
                {fieldName([text, locale])}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          <tr aria-hidden style={{ height: shown[0]?.start ?? 0 }} />
          {shown.map(({ index }) => {
            const entry = rows[index];
            const first = index - (index % BLOCK);
            return (
              entry && (
                <Row
                  key={entry.id}
                  entry={entry}
                  index={index}
                  blockIds={ids.slice(first, first + BLOCK)}
                  texts={texts}
                  isTicked={ticked.has(entry.id)}
                  onTick={(isRange) => tickRow(entry.id, isRange)}
                />
              )
            );
          })}
          <tr aria-hidden style={{ height: rowWindow.getTotalSize() - (shown.at(-1)?.end ?? 0) }} />
        </tbody>
      </table>
    </div>
  );
}

/** As in a spreadsheet, the arrow keys and Enter go to the same column of the next row. */
function stepInColumn(event: KeyboardEvent) {
  const by = event.key === 'Enter' ? 1 : ARROW_STEPS[event.key];
  const cell = event.target instanceof HTMLInputElement ? event.target.closest('td') : null;
  if (!by || !cell || event.nativeEvent.isComposing) return;
  event.preventDefault();
  const row = cell.parentElement?.[by > 0 ? 'nextElementSibling' : 'previousElementSibling'];
  const next = row?.children[cell.cellIndex]?.querySelector('input');
  next?.focus();
  next?.select();
}

interface RowProps {
  entry: Entry;
  index: number;
  blockIds: number[];
  texts: readonly Text[];
  isTicked: boolean;
  onTick: (isRange: boolean) => void;
}

function Row({ entry, index, blockIds, texts, isTicked, onTick }: RowProps) {
  const { shop, country, locale } = useEdition();
  const outline = useOutline();
  const canWrite = useCanWrite();
  const { id } = entry;
  const unsaved = useUnsaved((byId) => byId.get(id));
  const { data } = useQuery(read(TableTextsDocument, { shopKey: shop.key, ids: blockIds }));
  const category = data?.categories.nodes.find((each) => each.id === id);
  const saved = category && textsOf(category);
  const values = { ...saved, ...unsaved?.edits };
  const trail = outline.trail(id);

  function cell(text: Text) {
    if (!data || !category || !saved) return null;
    const field = `${text}/${locale}` as const;
    const error = messagesAt(unsaved?.faults ?? [], field);
    // What there is to translate from.
    const original =
      values[`${text}/${country.defaultLanguageCode}`] ?? Object.values(category[text])[0];
    return (
      <input
        aria-label={`${fieldName([text])} of ${trail}`}
        aria-invalid={error ? true : undefined}
        title={error}
        dir="auto"
        lang={languageTag(locale)}
        autoComplete="off"
        placeholder={text === 'slug' ? 'From the name' : original}
        readOnly={!canWrite}
        data-is-edited={unsaved && field in unsaved.edits}
        value={values[field] ?? ''}
        onChange={({ target }) =>
          editField(id, saved, data.revision, field, target.value || undefined)
        }
      />
    );
  }

  return (
    <tr aria-rowindex={index + 2} data-is-ticked={isTicked} style={{ height: ROW_HEIGHT }}>
      <td className="tick">
        <input
          type="checkbox"
          aria-label={`Select ${trail}`}
          checked={isTicked}
          onChange={({ nativeEvent }) =>
            onTick(nativeEvent instanceof MouseEvent && nativeEvent.shiftKey)
          }
        />
      </td>
      <th scope="row">
        <div className="row">
          <Link className="spacer" to={toCategory(id)} title={trail}>
            <bdi>{entry.name}</bdi>
            <small>{outline.trail(entry.parentId) || 'Top level'}</small>
          </Link>
          {unsaved && <UnsavedDot />}
          <StatusMarks entry={entry} />
        </div>
      </th>
      <td className="count">{formatNumber(entry.productCount)}</td>
      {texts.map((text) => (
        <td key={text}>{cell(text)}</td>
      ))}
    </tr>
  );
}
