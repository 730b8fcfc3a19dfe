import { useQuery } from '@tanstack/react-query';
import { LastSeenDocument } from '../api/generated/operations.js';
import { read } from '../api/reads.js';
import { fieldName } from '../history/field-names.js';
import { useCanWrite, useSession } from '../session/session.js';
import { Placeholder } from '../ui/placeholder.js';
import { Section } from '../ui/section.js';
import { TextField } from '../ui/text-field.js';
import { shownSentence } from '../ui/wording.js';
import { undo } from '../write/undo.js';
import { discardUnsaved, useUnsaved } from './unsaved.js';

/** Stands for a category that the tree lacks, and keeps what was typed into it within reach. */
export function MissingCategory({ id }: { id: number }) {
  const edits = useUnsaved((byId) => byId.get(id)?.edits);
  return edits ? (
    <KeptEdits id={id} edits={Object.entries(edits)} />
  ) : (
    <Placeholder title="This category is not in the tree">
      <p>It was deleted, or belongs to another shop or country. History can undo a delete.</p>
    </Placeholder>
  );
}

function KeptEdits({ id, edits }: { id: number; edits: [string, unknown][] }) {
  const canWrite = useCanWrite();
  const { draft } = useSession();
  const { data } = useQuery(read(LastSeenDocument, { id }));
  // History tells nothing of what a draft has deleted.
  const deletion = data && !data.category && !draft ? data.history.nodes[0] : undefined;
  return (
    <div className="group-pane sections">
      <h2>{deletion ? 'This category has been deleted' : 'This category is not in this tree'}</h2>
      {deletion && (
        <p>
          {deletion.author}: {shownSentence(deletion.summary)}.
        </p>
      )}
      <Section
        title="What you typed is kept"
        hint="Copy it from here, or go on editing once the category is back."
        isForReading
      >
        {edits.map(([field, value]) =>
          typeof value === 'string' ? (
            <TextField
              key={field}
              label={fieldName(field.split('/'))}
              rows={1}
              readOnly
              value={value}
              onChange={() => undefined}
            />
          ) : (
            <p key={field}>{fieldName(field.split('/'))}: changed</p>
          ),
        )}
        <div className="row wrap">
          {canWrite && deletion && (
            <button className="primary" onClick={() => void undo(deletion, { asksAlways: true })}>
              Bring the category back
            </button>
          )}
          <button onClick={() => discardUnsaved(id)}>Discard what I typed</button>
        </div>
      </Section>
    </div>
  );
}
