import { WithOutline } from '../tree/with-outline.js';
import { Page } from '../ui/page.js';
import { Section } from '../ui/section.js';
import { VersionList } from './version-list.js';

export function HistoryPage() {
  return (
    <WithOutline>
      <Page title="History">
        <Section
          title="Changes in all shops"
          hint="What has gone live. Undoing a change keeps all later work, and you see what it would do first."
          isForReading
        >
          <VersionList />
        </Section>
      </Page>
    </WithOutline>
  );
}
