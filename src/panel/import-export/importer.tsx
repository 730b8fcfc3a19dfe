import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { Upload } from 'lucide-react';
import { type ReactNode, use, useState } from 'react';
import {
  FileImportDocument,
  type FileImportInput,
  FilePreviewDocument,
} from '../api/generated/operations.js';
import { IS_KEPT, readAllAgain } from '../api/reads.js';
import { request } from '../api/request.js';
import { accepted, createDraft } from '../drafts/draft-actions.js';
import { useRights, useSession } from '../session/session.js';
import { go } from '../shell/address.js';
import { EditionContext, SHARED_TREE } from '../shell/edition.js';
import { ErrorText } from '../ui/error-text.js';
import { Pending } from '../ui/pending.js';
import { useAction } from '../ui/use-action.js';
import { useSettled } from '../ui/use-settled.js';
import { quoted } from '../ui/wording.js';
import { showNotice } from '../write/notice.js';
import { done } from '../write/outcome.js';
import { askForReview } from '../write/review.js';
import { changesIn, gravestOf, ImportEffect, Refusal } from './import-effect.js';
import {
  ColumnsSection,
  type ReadChoices,
  ReadChoicesSection,
  toFileOptions,
} from './read-choices.js';

interface ChosenFile {
  /** Tells it from an earlier choice of the same name. */
  readonly key: number;
  readonly name: string;
  readonly base64: string;
}

/** The server has its own, lower limit. Past this one the browser's tab would run out of memory. */
const MOST_BYTES = 256 * 2 ** 20;

function readFile(file: File): Promise<ChosenFile> {
  return new Promise((resolve, reject) => {
    if (file.size > MOST_BYTES)
      throw new Error('This file is too large to send. Split it, or use rootline import.');
    const reader = new FileReader();
    reader.onerror = () =>
      reject(new Error('The file cannot be read. Is it a folder, or has it been moved?'));
    reader.onload = () => {
      const url = reader.result as string;
      resolve({
        key: Date.now(),
        name: file.name,
        base64: file.size > 0 ? url.slice(url.indexOf(',') + 1) : '',
      });
    };
    reader.readAsDataURL(file);
  });
}

/** A place to drop a file, with `children` under it; then what the file would do. */
export function Importer({ children }: { children: ReactNode }) {
  const [file, setFile] = useState<ChosenFile>();
  const [isOver, setOver] = useState(false);
  const { error, run } = useAction();
  if (file) return <Import file={file} onClose={() => setFile(undefined)} />;

  function choose(files: FileList | null) {
    const [first] = files ?? [];
    if (first) run(async () => setFile(await readFile(first)));
  }

  return (
    <>
      <label
        className="drop-zone"
        data-is-over={isOver}
        onDragOver={(event) => {
          event.preventDefault();
          setOver(true);
        }}
        onDragLeave={() => setOver(false)}
        onDrop={(event) => {
          event.preventDefault();
          setOver(false);
          choose(event.dataTransfer.files);
        }}
      >
        <Upload />
        <strong>Drop a file here, or choose one</strong>
        <small>
          A spreadsheet of categories or products, another platform’s export, or a translation. You
          see what it would do first.
        </small>
        <input type="file" className="unseen" onChange={({ target }) => choose(target.files)} />
      </label>
      <ErrorText>{error}</ErrorText>
      {children}
    </>
  );
}

function Import({ file, onClose }: { file: ChosenFile; onClose: () => void }) {
  const edition = use(EditionContext);
  const { draft } = useSession();
  const { canDraft } = useRights();
  const action = useAction();
  const [choices, setChoices] = useState<ReadChoices>({});
  const { name, base64 } = file;
  const lists = useSettled(choices.lists);
  // With no country named, a file goes to the shared tree and holds in all its countries.
  const namesCountry =
    edition && (choices.isOneCountry === true || edition.country.categoryTreeId !== SHARED_TREE);
  const options = {
    ...toFileOptions({ ...choices, lists }),
    shopKey: edition?.shop.key,
    ...(namesCountry && { countryCode: edition.countryCode }),
  };
  const input: FileImportInput = { name, base64, ...options };
  const query = useQuery({
    queryKey: ['import', file.key, options],
    async queryFn() {
      const { result } = await request(FilePreviewDocument, {
        input,
        hasShop: edition !== undefined,
      });
      return result;
    },
    meta: IS_KEPT,
    gcTime: 0,
    placeholderData: keepPreviousData,
  });
  const preview = query.data;
  const isReady =
    preview?.revision != null &&
    !query.isFetching &&
    lists === choices.lists &&
    !query.error &&
    changesIn(preview);

  async function apply() {
    const grave = preview ? gravestOf(preview) : [];
    const review = { title: `Import ${quoted(name)}?`, action: 'Import', isDestructive: true };
    if (grave.length > 0 && !(await askForReview({ ...review, consequences: grave }))) return;
    const expectedRevision = preview?.revision ?? 0;
    const answer = await request(FileImportDocument, { input, expectedRevision });
    if (answer.result.errors.some(({ code }) => code === 'STALE_REVISION')) {
      await query.refetch();
      throw new Error(
        'Someone has changed these categories in the meantime. Look at the effect again.',
      );
    }
    await done(accepted(answer), expectedRevision, `Imported ${quoted(name)}.`);
    go({ view: undefined });
  }

  async function applyInNewDraft() {
    const draftId = await createDraft(`Import of ${name}`);
    accepted(await request(FileImportDocument, { input }, { draftId }));
    await readAllAgain();
    go({ draft: String(draftId), view: 'review' });
    showNotice({ text: `Imported ${quoted(name)} into this draft.` });
  }

  const hasProducts = Object.values(preview?.productCounts ?? {}).some((count) => count > 0);
  return (
    <>
      <div
        className="card row wrap import-bar"
        role="group"
        aria-label="Import"
        aria-busy={query.isFetching}
      >
        <h3 className="spacer">
          <bdi>{name}</bdi>
          <small role="status">{query.isFetching ? 'Reading…' : 'Nothing has changed yet.'}</small>
        </h3>
        <button onClick={onClose}>Cancel</button>
        {!draft && canDraft && edition && !hasProducts && (
          <button disabled={!isReady} onClick={() => action.run(applyInNewDraft)}>
            Import into a new draft
          </button>
        )}
        <button
          className="primary"
          disabled={!isReady}
          aria-disabled={action.isBusy}
          onClick={() => action.run(apply)}
        >
          {draft ? 'Import into this draft' : 'Import into the live shop'}
        </button>
        <ErrorText>{action.error}</ErrorText>
      </div>
      {(!preview || query.error) && <Pending query={query} what="the file" />}
      {preview &&
        !query.error &&
        (preview.revision == null ? (
          <Refusal preview={preview} />
        ) : (
          <ImportEffect preview={preview} />
        ))}
      {preview?.tables.map((table, index) => (
        <ColumnsSection key={index} table={table} choices={choices} onChange={setChoices} />
      ))}
      <ReadChoicesSection preview={preview} choices={choices} onChange={setChoices} />
    </>
  );
}
