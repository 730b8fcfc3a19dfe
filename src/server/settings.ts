import { DEFAULT_LIMITS, type Limits } from '../catalog/limits.js';

export interface StorefrontSettings {
  readonly limits: Limits;
  /** The response cache's size; 0 turns it off. */
  readonly cacheMb: number;
  /** How long browsers and CDNs may keep an answer without asking again, in seconds. */
  readonly maxAge: number;
  /** Empty allows any origin. */
  readonly corsOrigins: readonly string[];
  readonly introspection: boolean;
  readonly sandbox: boolean;
}

export const DEFAULT_SETTINGS: StorefrontSettings = {
  limits: DEFAULT_LIMITS,
  cacheMb: 64,
  maxAge: 0,
  corsOrigins: [],
  introspection: true,
  sandbox: true,
};
