import {
  type DifferencesFragment,
  DraftDifferencesDocument,
  VersionDifferencesDocument,
} from '../api/generated/operations.js';
import { MOST_PER_READ } from '../api/limits.js';
import { LIVE, request } from '../api/request.js';
import type { Draft } from '../session/session.js';

export type Difference = DifferencesFragment['nodes'][number];

interface Page {
  readonly first: number;
  readonly after?: string | null;
}

/** The differences of a draft or of a version, page by page. */
export interface DifferenceSource {
  readonly key: readonly unknown[];
  read(page: Page): Promise<{ revision: number; differences?: DifferencesFragment }>;
}

export function ofDraft({ id, revision: own }: Draft): DifferenceSource {
  return {
    key: ['draft', id, own],
    async read(page) {
      const { revision, draft } = await request(DraftDifferencesDocument, { id, ...page }, LIVE);
      return { revision, differences: draft?.differences };
    },
  };
}

export function ofVersion(version: number, categoryId?: number): DifferenceSource {
  // A cursor of the history is a revision, and its page starts with the one before.
  const variables = { cursor: String(version + 1), categoryId };
  return {
    key: ['version', variables],
    async read(page) {
      const { revision, history } = await request(
        VersionDifferencesDocument,
        { ...variables, ...page },
        LIVE,
      );
      return { revision, differences: history.nodes[0]?.differences };
    },
  };
}

export async function readAll(
  source: DifferenceSource,
  after?: string | null,
): Promise<Difference[]> {
  const { differences } = await source.read({ first: MOST_PER_READ, after });
  if (!differences?.pageInfo.hasNextPage) return differences?.nodes ?? [];
  return [...differences.nodes, ...(await readAll(source, differences.pageInfo.endCursor))];
}
