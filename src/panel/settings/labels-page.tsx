import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { ArrowDown, ArrowUp, GripVertical, X } from 'lucide-react';
import { useState } from 'react';
import { create } from 'zustand';
import { LabelsDocument, type LabelsQuery } from '../api/generated/operations.js';
import { read } from '../api/reads.js';
import { useCanWrite } from '../session/session.js';
import { useEdition } from '../shell/edition.js';
import { IconButton } from '../ui/icon-button.js';
import { Pending } from '../ui/pending.js';
import { Section } from '../ui/section.js';
import { SelectField } from '../ui/select-field.js';
import { TextField } from '../ui/text-field.js';
import { moved, useDragOrder } from '../ui/use-drag-order.js';
import { languageName, quoted } from '../ui/wording.js';
import { showNotice } from '../write/notice.js';
import { refusalText } from '../write/outcome.js';
import { SaveBar } from '../write/save-bar.js';
import { write } from '../write/write.js';
import { SettingsPage } from './settings-page.js';

const ROWS_PER_STEP = 60;

/** What was changed of one attribute. The rest is not sent, and so stays as others leave it. */
interface Edits {
  readonly label?: Record<string, string>;
  readonly order?: readonly string[];
  readonly values?: ReadonlyMap<string, { label?: Record<string, string>; color?: string | null }>;
}

/** By attribute. As a category's, they outlast moving about the panel. */
const useLabelEdits = create<ReadonlyMap<string, Edits>>(() => new Map());

addEventListener('beforeunload', (event) => {
  if (useLabelEdits.getState().size > 0) event.preventDefault();
});

function setEdits(name: string, edits: Edits | undefined) {
  const byName = new Map(useLabelEdits.getState());
  if (edits) byName.set(name, edits);
  else byName.delete(name);
  useLabelEdits.setState(byName, true);
}

export function LabelsPage() {
  const { locale } = useEdition();
  const query = useQuery({
    ...read(LabelsDocument, { locale }),
    placeholderData: keepPreviousData,
  });
  const edited = useLabelEdits();
  const [chosen, setChosen] = useState([...edited.keys()][0]);
  const { data } = query;
  const names = new Set(
    [...(data?.productAttributes ?? []), ...(data?.attributes ?? [])].map((each) => each.name),
  );
  const name = chosen ?? [...names][0];
  return (
    <>
      <SettingsPage>
        {!data && <Pending query={query} what="the labels" />}
        {data && name === undefined && <p className="muted">No product has an attribute yet.</p>}
        {data && name !== undefined && (
          <>
            <SelectField
              label="Attribute"
              value={name}
              options={[...names].map((each) => [
                each,
                edited.has(each) ? `${each} (unsaved)` : each,
              ])}
              onChange={setChosen}
            />
            <Labels key={name} name={name} data={data} />
          </>
        )}
      </SettingsPage>
      {data && edited.size > 0 && <LabelsSaveBar data={data} />}
    </>
  );
}

/** All values of an attribute, in the order in which shoppers see them. */
function orderOf({ attributes, productAttributes }: LabelsQuery, name: string, edits?: Edits) {
  const declared = attributes.find((each) => each.name === name)?.values.map(({ value }) => value);
  const present = productAttributes.find((each) => each.name === name)?.values;
  return [...new Set([...(edits?.order ?? []), ...(declared ?? []), ...(present ?? [])])];
}

function Labels({ name, data }: { name: string; data: LabelsQuery }) {
  const { locale } = useEdition();
  const edits = useLabelEdits((byName) => byName.get(name));
  const canWrite = useCanWrite();
  const [shown, setShown] = useState(ROWS_PER_STEP);
  const saved = data.attributes.find((each) => each.name === name);
  const order = orderOf(data, name, edits);

  function edit(part: Edits) {
    showNotice(null);
    setEdits(name, { ...edits, ...part });
  }
  const move = (from: number, to: number) => edit({ order: moved(order, from, to) });
  const drag = useDragOrder(move);

  function row(value: string, index: number) {
    const stored = saved?.values.find((each) => each.value === value);
    const own = edits?.values?.get(value);
    const { color } = { ...stored, ...own };
    const change = (part: typeof own) =>
      edit({ values: new Map(edits?.values).set(value, { ...own, ...part }) });
    return (
      <li key={value} className="label-row" {...drag.item(index)}>
        <span className="row grip" {...(canWrite && drag.handle(index))}>
          {canWrite && <GripVertical />} <bdi>{value}</bdi>
        </span>
        <TextField
          label={`Label of ${value}`}
          hidesLabel
          placeholder={value}
          value={own?.label?.[locale] ?? stored?.label[locale] ?? ''}
          onChange={(text) => change({ label: { ...own?.label, [locale]: text } })}
        />
        <span className="row">
          <input
            type="color"
            aria-label={`Swatch of ${value}`}
            title="Swatch"
            data-is-unset={!color}
            value={color ?? '#ffffff'}
            onChange={({ target }) => change({ color: target.value })}
          />
          <IconButton
            icon={X}
            label={`Remove the swatch of ${value}`}
            disabled={!color}
            onClick={() => change({ color: null })}
          />
          <IconButton
            icon={ArrowUp}
            label={`Move ${value} up`}
            onClick={() => move(index, Math.max(index - 1, 0))}
          />
          <IconButton
            icon={ArrowDown}
            label={`Move ${value} down`}
            onClick={() => move(index, index + 1)}
          />
        </span>
      </li>
    );
  }

  return (
    <Section
      title={`What shoppers see of ${quoted(name)} in ${languageName(locale)}`}
      hint="Choose another language at the top. The order and the swatches hold in all of them."
    >
      <TextField
        label="Title of the filter"
        placeholder={name}
        value={edits?.label?.[locale] ?? saved?.label[locale] ?? ''}
        onChange={(text) => edit({ label: { ...edits?.label, [locale]: text } })}
      />
      <ol className="lines">{order.slice(0, shown).map(row)}</ol>
      {order.length > shown && <button onClick={() => setShown(shown * 4)}>Show more</button>}
    </Section>
  );
}

function toPatch(label: Record<string, string> | undefined) {
  const texts = Object.entries(label ?? {}).map(
    ([locale, text]) => [locale, text.trim() || null] as const,
  );
  return label && Object.fromEntries(texts);
}

function LabelsSaveBar({ data }: { data: LabelsQuery }) {
  const edited = useLabelEdits();
  const [error, setError] = useState<string>();

  async function save() {
    const changes = [...edited].map(([name, edits]) => {
      // A declared value comes before all others, so all are declared, in the order that was shown.
      const values =
        (edits.order ?? edits.values) &&
        orderOf(data, name, edits).map((value) => {
          const own = edits.values?.get(value);
          return { value, label: toPatch(own?.label), color: own?.color };
        });
      return { attributeSet: { name, label: toPatch(edits.label), values } };
    });
    const outcome = await write({
      title: 'Save the labels?',
      action: 'Save',
      notice: 'Saved the labels.',
      changes,
    });
    setError(refusalText(outcome.refusals));
    if (!outcome.isDone) return;
    for (const [name, edits] of edited) {
      // What was typed meanwhile stays.
      if (useLabelEdits.getState().get(name) === edits) setEdits(name, undefined);
    }
  }

  return (
    <SaveBar
      error={error}
      onSave={save}
      onDiscard={() => useLabelEdits.setState(new Map(), true)}
    />
  );
}
