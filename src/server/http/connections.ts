import type { RequestListener, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { Limits } from '../../catalog/limits.js';

/** Keeps clients that send much and read little from holding the server's memory or its time. */
export class Connections {
  /** The answers that the kernel has not yet taken whole, the oldest first. */
  readonly #unsent = new Map<ServerResponse, Buffer>();
  /** How many of them have each body: a cached one is in memory only once. */
  readonly #readers = new Map<Buffer, number>();
  #unsentBytes = 0;
  readonly #watched = new Set<ServerResponse>();
  readonly #waiting = new WeakMap<Socket, number>();

  constructor(private readonly limits: Limits) {}

  /** Node counts such a connection as idle, and would close it in the middle of its answer. */
  get hasUnsentAnswers(): boolean {
    return [...this.#watched].some(({ socket }) => socket && socket.writableLength > 0);
  }

  /**
   * Node starts all pipelined requests at once. Here each waits until the answer before it has
   * been sent, which is when its response gets the socket, and other connections go in between.
   */
  oneAtATime(listener: RequestListener): RequestListener {
    return (request, response) => {
      if (response.socket) {
        listener(request, response);
        return;
      }
      const { socket } = request;
      const count = (change: number) => {
        this.#waiting.set(socket, (this.#waiting.get(socket) ?? 0) + change);
      };
      count(1);
      if ((this.#waiting.get(socket) ?? 0) > this.limits.pipelinedRequests) socket.destroy();
      response.once('socket', () =>
        setImmediate(() => {
          count(-1);
          if (!socket.destroyed) listener(request, response);
        }),
      );
    };
  }

  /** Drops the connection if its client stops reading. Node's timer restarts with any progress. */
  watch(response: ServerResponse): void {
    const { socket } = response;
    if (!socket || socket.destroyed || this.#watched.has(response)) return;
    this.#watched.add(response);
    response.setTimeout(this.limits.stallSeconds * 1000, () => {
      if (socket.writableLength > 0) socket.destroy();
    });
    response.once('close', () => {
      this.#watched.delete(response);
      this.#release(response);
    });
  }

  /** Call it after `end`. Where unsent answers hold too much memory, the oldest ones are dropped. */
  afterSending(response: ServerResponse, body: Buffer): void {
    if (!response.socket?.writableLength || response.socket.destroyed) return;
    this.watch(response);
    this.#unsent.set(response, body);
    this.#countReader(body, 1);
    for (const [oldest, itsBody] of this.#unsent) {
      if (this.#unsentBytes <= this.limits.unsentBytes) return;
      if (itsBody === body) continue;
      oldest.socket?.destroy();
      this.#release(oldest);
    }
  }

  #release(response: ServerResponse): void {
    const body = this.#unsent.get(response);
    this.#unsent.delete(response);
    if (body) this.#countReader(body, -1);
  }

  #countReader(body: Buffer, change: 1 | -1): void {
    const before = this.#readers.get(body) ?? 0;
    const after = before + change;
    if (before === 0 || after === 0) this.#unsentBytes += change * body.length;
    if (after === 0) this.#readers.delete(body);
    else this.#readers.set(body, after);
  }
}
