import {
  ChevronsDownUp,
  ChevronsUpDown,
  FolderInput,
  Merge,
  Pencil,
  Plus,
  Trash2,
} from 'lucide-react';
import { useCanWrite } from '../session/session.js';
import { IconButton } from '../ui/icon-button.js';
import type { Command } from './shortcuts.js';

interface Props {
  hasSelection: boolean;
  onCommand: (command: Command) => void;
  onExpandAll: () => void;
  onCollapseAll: () => void;
}

export function TreeToolbar({ hasSelection, onCommand, onExpandAll, onCollapseAll }: Props) {
  const canWrite = useCanWrite();
  const disabled = !hasSelection;
  return (
    <div className="row">
      {canWrite && (
        <>
          <button title="New category (N)" onClick={() => onCommand('create')}>
            <Plus /> New
          </button>
          <IconButton
            icon={Pencil}
            label="Rename"
            title="Rename (F2)"
            disabled={disabled}
            onClick={() => onCommand('rename')}
          />
          <IconButton
            icon={FolderInput}
            label="Move to"
            title="Move to… (M)"
            disabled={disabled}
            onClick={() => onCommand('move')}
          />
          <IconButton
            icon={Merge}
            label="Merge into"
            title="Merge into…"
            disabled={disabled}
            onClick={() => onCommand('merge')}
          />
          <IconButton
            icon={Trash2}
            label="Delete"
            disabled={disabled}
            onClick={() => onCommand('delete')}
          />
        </>
      )}
      <span className="spacer" />
      <IconButton icon={ChevronsUpDown} label="Expand all" onClick={onExpandAll} />
      <IconButton icon={ChevronsDownUp} label="Collapse all" onClick={onCollapseAll} />
    </div>
  );
}
