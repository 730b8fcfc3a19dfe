import { useState } from 'react';
import { formatCustomData, parseCustomData } from '../category/custom-data.js';
import { go, toCategory } from '../shell/address.js';
import { useEdition } from '../shell/edition.js';
import { Checkbox } from '../ui/checkbox.js';
import { Dialog } from '../ui/dialog.js';
import { TextField } from '../ui/text-field.js';
import { languageName, quoted } from '../ui/wording.js';
import { useFormWrite } from '../write/use-form-write.js';
import { type Entry, ROOT } from './outline.js';

export function CreateDialog({ parent, onClose }: { parent?: Entry; onClose: () => void }) {
  const { settings, shop, country, locale } = useEdition();
  const members = settings.customDataConfig?.properties ?? [];
  const asksForData = members.some(
    ({ rules, defaultValue }) => rules?.required && defaultValue == null,
  );
  const [typed, setTyped] = useState('');
  const [isInside, setInside] = useState(true);
  const [isInactive, setInactive] = useState(false);
  const [dataText, setDataText] = useState(() =>
    formatCustomData(
      Object.fromEntries(members.map(({ name, defaultValue }) => [name, defaultValue])),
    ),
  );
  const form = useFormWrite(undefined, ({ categoryId }) => {
    go(toCategory(categoryId));
    onClose();
  });
  const name = typed.trim();
  const customData = asksForData ? parseCustomData(dataText) : undefined;

  function create() {
    const categoryCreate = {
      shopKey: shop.key,
      categoryTreeId: country.categoryTreeId,
      parentId: parent && isInside ? parent.id : ROOT,
      name: { [locale]: name },
      isActive: isInactive ? false : undefined,
      customData: customData?.value,
    };
    const what = quoted(name);
    form.submit({
      title: `Create ${what}?`,
      action: 'Create',
      notice: `Created ${what}.`,
      changes: [{ categoryCreate }],
    });
  }

  return (
    <Dialog
      title="New category"
      action="Create"
      isBusy={form.isBusy}
      isIncomplete={!name || customData?.error !== undefined}
      error={asksForData ? form.errorBesides('name', 'customData') : form.errorBesides('name')}
      onSubmit={create}
      onClose={onClose}
    >
      <TextField
        label={`Name in ${languageName(locale)}`}
        value={typed}
        onChange={setTyped}
        error={form.errorAt('name')}
      />
      {parent && (
        <select
          aria-label="Place"
          value={String(isInside)}
          onChange={({ target }) => setInside(target.value === 'true')}
        >
          <option value="true">Inside {quoted(parent.name)}</option>
          <option value="false">At the top level</option>
        </select>
      )}
      {customData && (
        <TextField
          label="Custom data"
          className="code"
          rows={5}
          value={dataText}
          onChange={setDataText}
          error={customData.error ?? form.errorAt('customData')}
        />
      )}
      <Checkbox checked={isInactive} onChange={setInactive}>
        Keep it inactive for now
      </Checkbox>
    </Dialog>
  );
}
