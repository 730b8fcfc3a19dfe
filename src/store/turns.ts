import { StoreError } from './database.js';

/**
 * Runs a process's work on its store one piece at a time. When the store fails, what was waiting
 * fails with it: otherwise each piece in turn would sit out a time limit of its own.
 */
export class Turns {
  #last: Promise<unknown> = Promise.resolve();
  #failure: StoreError | undefined;

  take<T>(work: () => Promise<T>): Promise<T> {
    const failureBefore = this.#failure;
    const result = this.#last.then(async () => {
      if (this.#failure && this.#failure !== failureBefore) {
        throw new StoreError(
          'The store failed while this request waited for it. Nothing was changed.',
        );
      }
      try {
        return await work();
      } catch (error) {
        if (error instanceof StoreError) this.#failure = error;
        throw error;
      }
    });
    this.#last = result.catch(() => undefined);
    return result;
  }

  async idle(): Promise<void> {
    await this.#last;
  }
}
