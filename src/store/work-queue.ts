import { StoreError } from './drivers/database.js';

/**
 * Runs a process's work on its store one piece at a time. When the store fails, the requests that
 * were waiting fail with it: otherwise each in turn would sit out a time limit of its own.
 */
export class WorkQueue {
  #last: Promise<unknown> = Promise.resolve();
  readonly #waiting = new Set<(error: StoreError) => void>();

  take<T>(work: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.#waiting.add(reject);
      this.takeEvenAfterFailure(async () => {
        const isStillWaiting = this.#waiting.delete(reject);
        if (isStillWaiting) resolve(await work());
      }).catch(reject);
    });
  }

  /** For work that is to find out for itself whether the store answers. */
  takeEvenAfterFailure<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#last.then(work);
    this.#last = result.catch((error: unknown) => {
      if (!(error instanceof StoreError)) return;
      const message = 'The store failed while this request waited for it. Nothing was changed.';
      for (const reject of this.#waiting) reject(new StoreError(message, { cause: error }));
      this.#waiting.clear();
    });
    return result;
  }

  async idle(): Promise<void> {
    await this.#last;
  }
}
