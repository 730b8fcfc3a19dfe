import type { ComponentType } from 'react';
import { DraftsPage } from '../drafts/drafts-page.js';
import { ReviewPage } from '../drafts/review-page.js';
import { FilesPage } from '../import-export/files-page.js';
import { HistoryPage } from '../history/history-page.js';
import { CountriesPage } from '../settings/countries-page.js';
import { LabelsPage } from '../settings/labels-page.js';
import { PropertyKeysPage } from '../settings/property-keys-page.js';
import { TablePage } from '../table/table-page.js';
import { CategoriesPage } from './categories-page.js';

interface View {
  /** As the address has it. */
  readonly id?: string;
  /** Its link in the top bar. Views that share one are reached from the first of them. */
  readonly menu: string;
  readonly Page: ComponentType;
}

const HOME: View = { menu: 'Categories', Page: CategoriesPage };

export const VIEWS: readonly View[] = [
  HOME,
  { id: 'table', menu: 'Table', Page: TablePage },
  { id: 'drafts', menu: 'Drafts', Page: DraftsPage },
  { id: 'review', menu: 'Drafts', Page: ReviewPage },
  { id: 'files', menu: 'Files', Page: FilesPage },
  { id: 'history', menu: 'History', Page: HistoryPage },
  { id: 'countries', menu: 'Settings', Page: CountriesPage },
  { id: 'labels', menu: 'Settings', Page: LabelsPage },
  { id: 'property-keys', menu: 'Settings', Page: PropertyKeysPage },
];

export function viewNamed(id: string | undefined): View {
  return VIEWS.find((view) => view.id === id) ?? HOME;
}
