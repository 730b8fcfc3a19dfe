import { Section } from '../ui/section.js';
import { VersionList } from './version-list.js';

export function HistoryPage() {
  return (
    <main className="page">
      <div className="sections">
        <h2>History</h2>
        <Section
          title="Changes in all shops"
          hint="Undoing a change takes back the later ones too. You see what it would do first. Products stay as they are."
        >
          <VersionList />
        </Section>
      </div>
    </main>
  );
}
