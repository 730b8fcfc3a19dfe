import { QueryClientProvider } from '@tanstack/react-query';
import { createRoot } from 'react-dom/client';
import { queryClient } from './api/reads.js';
import { SignIn } from './session/sign-in.js';
import { useToken } from './session/token.js';
import { Workspace } from './shell/workspace.js';
import './styles/index.css';

function Panel() {
  return useToken((session) => session.token) === null ? <SignIn /> : <Workspace />;
}

const container = document.getElementById('panel');
if (container) {
  const onUncaughtError = (error: unknown) => {
    reportError(error);
    container.textContent =
      'The panel has run into a fault. Reload the page; what was saved is safe.';
  };
  createRoot(container, { onUncaughtError }).render(
    <QueryClientProvider client={queryClient}>
      <Panel />
    </QueryClientProvider>,
  );
}
