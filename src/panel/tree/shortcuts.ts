import type { KeyboardEvent } from 'react';
import type { Step } from '../selection/moves.js';

export type Command = 'create' | 'rename' | 'move' | 'merge' | 'delete' | 'search' | Step;

const PLAIN_KEYS: Partial<Record<string, Command>> = {
  n: 'create',
  F2: 'rename',
  m: 'move',
  Delete: 'delete',
  Backspace: 'delete',
  '/': 'search',
};

/** With Alt and Shift, as in an outliner. Alt and an arrow alone is the browser's Back. */
const STEP_KEYS: Partial<Record<string, Step>> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowRight: 'in',
  ArrowLeft: 'out',
};

export const READING_SHORTCUTS = [
  [['↑', '↓', '←', '→'], 'Walk the tree'],
  [['/'], 'Search'],
] as const;

export const SHORTCUTS = [
  ...READING_SHORTCUTS,
  [['Shift', '↑ ↓'], 'Select several; or click with Ctrl or ⌘'],
  [['N'], 'New category'],
  [['F2'], 'Rename'],
  [['M'], 'Move to…'],
  [['Alt', 'Shift', '↑ ↓'], 'Reorder'],
  [['Alt', 'Shift', '→'], 'Move into the category above'],
  [['Alt', 'Shift', '←'], 'Move out of its parent'],
  [['Delete'], 'Delete'],
] as const;

export function commandOf({ key, altKey, shiftKey, ctrlKey, metaKey }: KeyboardEvent) {
  if (ctrlKey || metaKey) return undefined;
  if (altKey) return shiftKey ? STEP_KEYS[key] : undefined;
  return PLAIN_KEYS[key.length === 1 ? key.toLowerCase() : key];
}
