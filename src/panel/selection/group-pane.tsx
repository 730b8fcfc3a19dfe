import { X } from 'lucide-react';
import { useOutline } from '../tree/outline.js';
import { StatusMarks } from '../tree/status-marks.js';
import { IconButton } from '../ui/icon-button.js';
import { Section } from '../ui/section.js';
import { formatNumber } from '../ui/wording.js';
import { GroupActions } from './group-actions.js';
import type { Group } from './use-group.js';

const MOST_LISTED = 100;

/** Takes the place of the editor while several categories are selected in the tree. */
export function GroupPane({ group }: { group: Group }) {
  const outline = useOutline();
  const { entries } = group;
  return (
    <div className="group-pane sections">
      <h2>{formatNumber(entries.length)} categories selected</h2>
      <GroupActions entries={entries} onClear={group.clear} />
      <Section title="Selected" isForReading>
        <ul className="lines">
          {entries.slice(0, MOST_LISTED).map((entry) => (
            <li key={entry.id}>
              <span className="spacer">{outline.trail(entry.id)}</span>
              <StatusMarks entry={entry} />
              <IconButton
                icon={X}
                label={`Deselect ${entry.name}`}
                onClick={() => group.toggle(entry.id)}
              />
            </li>
          ))}
        </ul>
        {entries.length > MOST_LISTED && (
          <p className="muted">and {formatNumber(entries.length - MOST_LISTED)} more</p>
        )}
      </Section>
    </div>
  );
}
