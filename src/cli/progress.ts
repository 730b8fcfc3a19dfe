import { basename } from 'node:path';

/** Work that ends sooner shows no percentages. */
const QUIET_MS = 300;

/** One line on a terminal that says how far the work is. In a pipe it says nothing. */
export class Progress {
  readonly #startedAt = Date.now();
  #shown = '';

  constructor(
    private readonly stream: NodeJS.WriteStream = process.stderr,
    private readonly terminal = process.env.TERM,
  ) {}

  readonly reading = (file: string, share: number): void => {
    const name = basename(file).slice(0, 50);
    if (share >= 1) this.show(`Reading ${name}`);
    else if (Date.now() - this.#startedAt > QUIET_MS) {
      this.show(`Reading ${name}: ${Math.floor(share * 100)}%`);
    }
  };

  readonly show = (text: string): void => {
    if (!this.stream.isTTY || this.terminal === 'dumb' || text === this.#shown) return;
    this.#shown = text;
    this.stream.write(`\r\x1b[K${text}`);
  };

  /** Clears the line once the work has ended, well or not. */
  during<T>(work: Promise<T>): Promise<T> {
    return work.finally(() => this.show(''));
  }
}
