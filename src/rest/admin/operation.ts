import type { z } from 'zod';
import type { Limits } from '../../catalog/limits.js';
import type { Catalog } from '../../catalog/model.js';
import type { Change } from '../../changes/change.js';
import type { Written } from '../../store/write.js';

export const ADMIN_BASE = '/api/admin/v1';

/** What the `{placeholders}` of a route stand for. One that a route lacks is empty, or 0. */
export interface Address {
  readonly shopKey: string;
  readonly countryCode: string;
  readonly shopCategoryId: number;
  readonly productSetId: number;
  readonly shopCategoryPropertyKey: string;
  readonly key: string;
  readonly entity: string;
}

/** An address, in one version of the catalog. */
export interface Place extends Address {
  readonly catalog: Catalog;
}

/** What the OpenAPI document says of an operation. */
interface Described {
  /** SCAYLE's clients call it as `apis.<tag>.<name>`. */
  readonly tag: string;
  readonly name: string;
  readonly summary: string;
  readonly path: string;
  /** Absent when it answers 204. */
  readonly answer?: z.ZodType;
}

export interface Read<Query = unknown> extends Described {
  readonly method: 'GET';
  readonly query?: z.ZodType<Query>;
  show(place: Place, query: Query, limits: Limits): unknown;
}

export interface Write<Body = unknown> extends Described {
  readonly method: 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  readonly creates?: boolean;
  readonly body?: z.ZodType<Body>;
  /** Where the body has those fields of the change that it names otherwise. */
  readonly bodyPaths?: Readonly<Record<string, readonly string[]>>;
  /** Runs on the latest version, within the write. */
  change(place: Place, body: NoInfer<Body>): Change;
  show?(place: Place, body: NoInfer<Body>, written: Written): unknown;
}

export type Operation = Read | Write;

export function read<Query>(operation: Omit<Read<Query>, 'method'>): Read {
  return { ...operation, method: 'GET' };
}

/** It only ties the type of the body to its shape. */
export function write<Body>(operation: Write<Body>): Write {
  return operation;
}

export function statusOf(operation: Operation): number {
  if (!operation.answer) return 204;
  return operation.method !== 'GET' && operation.creates ? 201 : 200;
}
