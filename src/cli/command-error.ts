export const EXIT = { done: 0, badData: 1, badUsage: 2 } as const;

/** A failure that the user can mend. It is shown as its message alone. */
export class CommandError extends Error {
  constructor(
    message: string,
    readonly exitCode: number = EXIT.badData,
  ) {
    super(message);
  }
}

export function badUsage(message: string): never {
  throw new CommandError(message, EXIT.badUsage);
}
