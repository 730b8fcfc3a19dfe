import { Pencil, Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { useEdition } from '../shell/edition.js';
import { ErrorText } from '../ui/error-text.js';
import { IconButton } from '../ui/icon-button.js';
import { Section } from '../ui/section.js';
import { quoted } from '../ui/wording.js';
import { refusalText } from '../write/outcome.js';
import { write } from '../write/write.js';
import { KeyDialog, type PropertyKey } from './key-dialog.js';
import { SettingsPage } from './settings-page.js';

export function PropertyKeysPage() {
  const { propertyKeys } = useEdition().settings;
  const [dialog, setDialog] = useState<{ existing?: PropertyKey }>();
  return (
    <SettingsPage>
      <Section
        title="Keys of all shops"
        hint="A key can be changed or deleted only while no category uses it."
      >
        <ul className="lines">
          {propertyKeys.map((each) => (
            <KeyRow
              key={each.key}
              propertyKey={each}
              onEdit={() => setDialog({ existing: each })}
            />
          ))}
        </ul>
        <button onClick={() => setDialog({})}>
          <Plus /> New key
        </button>
      </Section>
      {dialog && <KeyDialog existing={dialog.existing} onClose={() => setDialog(undefined)} />}
    </SettingsPage>
  );
}

function KeyRow({
  propertyKey: { key, isInheritable },
  onEdit,
}: {
  propertyKey: PropertyKey;
  onEdit: () => void;
}) {
  const [error, setError] = useState<string>();
  const isBuiltIn = key === 'sale';

  async function remove() {
    const { refusals } = await write({
      title: `Delete the key ${quoted(key)}?`,
      action: 'Delete',
      notice: `Deleted the key ${quoted(key)}.`,
      isDestructive: true,
      changes: [{ propertyKeyDelete: { key } }],
    });
    setError(refusalText(refusals));
  }

  return (
    <li>
      <div className="spacer">
        <code>{key}</code>
        <ErrorText>{error}</ErrorText>
      </div>
      {isBuiltIn && <span className="mark">Built in</span>}
      {isInheritable && <span className="mark live">Inheritable</span>}
      <IconButton icon={Pencil} label={`Change ${key}`} onClick={onEdit} />
      <IconButton
        icon={Trash2}
        label={`Delete ${key}`}
        disabled={isBuiltIn}
        onClick={() => void remove()}
      />
    </li>
  );
}
