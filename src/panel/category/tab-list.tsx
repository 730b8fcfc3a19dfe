import type { KeyboardEvent } from 'react';
import { go } from '../shell/address.js';
import { UnsavedDot } from '../ui/unsaved-dot.js';
import { type TabId, TABS } from './tabs.js';

const STEPS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

export function TabList({ current, edited }: { current: TabId; edited: readonly TabId[] }) {
  function step({ key, currentTarget }: KeyboardEvent) {
    const by = STEPS[key];
    if (!by) return;
    const index = (TABS.findIndex(({ id }) => id === current) + by + TABS.length) % TABS.length;
    go({ tab: TABS[index]?.id }, 'replace');
    currentTarget.querySelectorAll('button')[index]?.focus();
  }

  return (
    <div role="tablist" aria-label="Category" onKeyDown={step}>
      {TABS.map(({ id, label }) => (
        <button
          key={id}
          id={`tab-${id}`}
          role="tab"
          aria-selected={id === current}
          tabIndex={id === current ? 0 : -1}
          onClick={() => go({ tab: id })}
        >
          {label}
          {edited.includes(id) && <UnsavedDot />}
        </button>
      ))}
    </div>
  );
}
