import { useState } from 'react';
import { messageOf } from '../api/request.js';

/** Runs one piece of work at a time, and keeps the message of what it throws. */
export function useAction() {
  const [isBusy, setBusy] = useState(false);
  const [error, setError] = useState<string>();

  function run(work: () => Promise<unknown>) {
    if (isBusy) return;
    setBusy(true);
    setError(undefined);
    work()
      .catch((fault: unknown) => setError(messageOf(fault)))
      .finally(() => setBusy(false));
  }

  return { isBusy, error, run };
}
