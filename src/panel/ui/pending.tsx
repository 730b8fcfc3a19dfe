import { Placeholder } from './placeholder.js';

interface Props {
  query: { error: Error | null; refetch: () => Promise<unknown> };
  what: string;
}

/** Stands in for a read that has not arrived, or has failed. */
export function Pending({ query, what }: Props) {
  if (!query.error)
    return (
      <p className="placeholder loading" role="status">
        Loading {what}…
      </p>
    );
  return (
    <Placeholder title={`Could not load ${what}`}>
      <p role="alert">{query.error.message}</p>
      <button onClick={() => void query.refetch()}>Try again</button>
    </Placeholder>
  );
}
