import { type ReactNode, useId, useLayoutEffect, useRef } from 'react';
import { ErrorText } from './error-text.js';

interface Props {
  title: string;
  /** The text of the button that submits. */
  action: string;
  isDestructive?: boolean;
  isBusy?: boolean;
  isIncomplete?: boolean;
  /** The work is done, so there is nothing to cancel. */
  isDone?: boolean;
  error?: string;
  onSubmit: () => void;
  onClose: () => void;
  children: ReactNode;
}

/** A modal form, open for as long as it is rendered. */
export function Dialog(props: Props) {
  const { title, action, isDestructive, isBusy, isIncomplete, error, onSubmit, onClose } = props;
  const titleId = useId();
  const ref = useRef<HTMLDialogElement>(null);

  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    const field = dialog?.querySelector('input:not([type=checkbox], [type=radio]), select');
    const first = field ?? dialog?.querySelector('[data-is-default=true]');
    if (first instanceof HTMLElement) first.focus();
    if (first instanceof HTMLInputElement) first.select();
    // Closing, unlike removing, gives the focus back.
    return () => dialog?.close();
  }, []);

  return (
    <dialog ref={ref} aria-labelledby={titleId} onCancel={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (!isBusy) onSubmit();
        }}
      >
        <h2 id={titleId}>{title}</h2>
        <div className="stack body" tabIndex={0}>
          {props.children}
        </div>
        <ErrorText>{error}</ErrorText>
        <footer>
          {!props.isDone && (
            <button type="button" data-is-default={isDestructive} onClick={onClose}>
              Cancel
            </button>
          )}
          <button
            className={isDestructive ? 'destructive' : 'primary'}
            data-is-default={!isDestructive}
            disabled={isIncomplete}
            aria-disabled={isBusy}
          >
            {action}
          </button>
        </footer>
      </form>
    </dialog>
  );
}
