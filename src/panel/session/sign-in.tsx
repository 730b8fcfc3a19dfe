import { useState } from 'react';
import { SettingsDocument } from '../api/generated/operations.js';
import { readAllAgain } from '../api/reads.js';
import { LIVE, messageOf, request, WRONG_TOKEN } from '../api/request.js';
import { Brand } from '../shell/brand.js';
import { TextField } from '../ui/text-field.js';
import { keepToken, useToken } from './token.js';

export function SignIn() {
  const wasRefused = useToken((session) => session.wasRefused);
  const [typed, setTyped] = useState('');
  const [error, setError] = useState(wasRefused ? WRONG_TOKEN : undefined);

  async function signIn() {
    const token = typed.trim();
    // Anything else is no token, and could not be sent in a header.
    if (!/^[!-~]+$/.test(token)) throw new Error(token ? WRONG_TOKEN : 'Enter the token.');
    await request(SettingsDocument, {}, { ...LIVE, token });
    keepToken(token);
    await readAllAgain();
  }

  return (
    <main className="sign-in">
      <form
        className="card stack"
        onSubmit={(event) => {
          event.preventDefault();
          setError(undefined);
          signIn().catch((fault: unknown) => setError(messageOf(fault)));
        }}
      >
        <Brand />
        <TextField
          label="Admin token"
          type="password"
          autoComplete="current-password"
          autoFocus
          value={typed}
          onChange={setTyped}
          error={error}
        />
        <button className="primary">Sign in</button>
        <p className="muted small">
          A server started with <code>--generate-token</code> prints its token. Otherwise it is the
          value of <code>ROOTLINE_ADMIN_TOKEN</code>: ask whoever runs the server.
        </p>
      </form>
    </main>
  );
}
