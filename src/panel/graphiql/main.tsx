import { GraphiQL, type GraphiQLProps } from 'graphiql';
import 'graphiql/style.css';
import { createRoot } from 'react-dom/client';
import { exampleTabs } from './examples.js';

/** The page's own query string, such as `?shopId=2`, chooses the country and locale. */
async function post<Result>(body: object, headers?: Record<string, string>): Promise<Result> {
  const response = await fetch(`/graphql${location.search}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(body),
  });
  return (await response.json()) as Result;
}

// For a moment after a change of tab, GraphiQL still names the last tab's operation.
const fetcher: GraphiQLProps['fetcher'] = ({ operationName, ...call }, options) => {
  const isPresent = operationName != null && call.query.includes(operationName);
  return post(isPresent ? { ...call, operationName } : call, options?.headers);
};

const firstPath = await post<{ data?: { roots: { path: string }[] } }>({
  query: '{ roots { path } }',
}).then(
  ({ data }) => data?.roots[0]?.path,
  () => undefined,
);

const element = document.getElementById('graphiql');
if (element) {
  createRoot(element).render(
    <GraphiQL fetcher={fetcher} defaultTabs={exampleTabs(firstPath ?? '/')} />,
  );
}
