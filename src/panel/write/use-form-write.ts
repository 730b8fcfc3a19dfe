import { useState } from 'react';
import { type Outcome, refusalText } from './outcome.js';
import { type Write, write } from './write.js';

/**
 * A dialog's write. It is made against the revision at which the dialog opened; after a refusal
 * for being stale, trying again goes through.
 */
export function useFormWrite(revision: number | undefined, onDone: (outcome: Outcome) => void) {
  const [expectedRevision, setExpectedRevision] = useState(revision);
  const [refusals, setRefusals] = useState<Outcome['refusals']>([]);
  const [isBusy, setBusy] = useState(false);

  async function submit(wanted: Write) {
    setBusy(true);
    const outcome = await write({ ...wanted, expectedRevision });
    setBusy(false);
    setRefusals(outcome.refusals);
    if (outcome.staleAt !== undefined) setExpectedRevision(outcome.staleAt);
    if (outcome.isDone) onDone(outcome);
  }

  const errorWhere = (holds: (field: string) => boolean) =>
    refusalText(refusals.filter(({ path: [field = ''] }) => holds(field)));
  return {
    isBusy,
    submit: (wanted: Write) => void submit(wanted),
    errorAt: (...fields: string[]) => errorWhere((field) => fields.includes(field)),
    errorBesides: (...fields: string[]) => errorWhere((field) => !fields.includes(field)),
  };
}
