import type { IncomingMessage } from 'node:http';
import { NO_BODY } from './exchange.js';

type Done = (body?: Buffer) => void;

/** Calls back with no body as soon as it is known to be too large, and discards the rest. */
export function readBody(incoming: IncomingMessage, most: number, done: Done): void {
  if (incoming.method !== 'POST') {
    done(NO_BODY);
    return;
  }
  const announced = Number(incoming.headers['content-length']);
  if (announced > most) {
    done();
    return;
  }
  // A body mostly arrives with its headers. Taking it whole spares the stream all its events.
  process.nextTick(() => {
    if (announced > 0 && incoming.readableLength === announced) done(incoming.read() as Buffer);
    else readChunks(incoming, most, done);
  });
}

function readChunks(incoming: IncomingMessage, most: number, done: Done): void {
  const chunks: Buffer[] = [];
  let length = 0;
  incoming.on('data', (chunk: Buffer) => {
    if (length > most) return;
    length += chunk.length;
    if (length > most) done();
    else chunks.push(chunk);
  });
  incoming.on('end', () => {
    if (length <= most) done(Buffer.concat(chunks));
  });
}
