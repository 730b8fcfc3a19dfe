import { createRoot } from 'react-dom/client';

const container = document.getElementById('panel');
if (container) {
  createRoot(container).render(
    <main>
      <h1>Rootline</h1>
    </main>,
  );
}
