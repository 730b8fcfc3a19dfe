import { shownSentence } from './wording.js';

export function ErrorText({ id, children }: { id?: string; children: string | undefined }) {
  return children ? (
    <p id={id} className="error" role="alert">
      {shownSentence(children)}
    </p>
  ) : null;
}
