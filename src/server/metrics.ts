import { collectDefaultMetrics, Counter, Gauge, type Metric, Registry } from 'prom-client';
import type { SnapshotSource } from '../store/source.js';
import { Store } from '../store/store.js';
import { DurationHistogram } from './duration-histogram.js';

/** A fixed list: labels made of users' text could create any number of series. */
export type RouteLabel = 'graphql' | 'rest' | 'admin';

export interface Observation {
  readonly route: RouteLabel;
  readonly status: number;
  readonly milliseconds: number;
  readonly isCacheHit?: boolean;
  readonly limit?: string;
}

export class Metrics {
  readonly registry = new Registry();
  readonly #durations = new DurationHistogram(
    'rootline_request_duration_seconds',
    'Requests, and how long their answers took.',
  );
  #newCacheHits = 0;
  readonly #refusals;

  constructor(source: SnapshotSource) {
    const registers = [this.registry];
    const gauge = (name: string, help: string, read: () => number) =>
      new Gauge({
        name,
        help,
        registers,
        collect() {
          this.set(read());
        },
      });

    // The registry asks a metric for nothing but its name and its values.
    this.registry.registerMetric(this.#durations as unknown as Metric);
    const cacheHits: Counter = new Counter({
      name: 'rootline_cache_hits_total',
      help: 'Answers from the response cache.',
      registers,
      collect: () => {
        cacheHits.inc(this.#newCacheHits);
        this.#newCacheHits = 0;
      },
    });
    this.#refusals = new Counter({
      name: 'rootline_refusals_total',
      help: 'Storefront requests refused by a limit.',
      labelNames: ['limit'],
      registers,
    });
    const revision = () => source.snapshot.revision;
    gauge('rootline_revision', 'The revision being served; 0 for files.', revision);
    if (source instanceof Store) {
      gauge(
        'rootline_drafts_held_back',
        'Scheduled drafts that are due and cannot be published.',
        () => source.schedule.heldBackCount,
      );
      gauge('rootline_store_reachable', '1 when the last look at the store succeeded.', () =>
        Number(source.status.isReachable),
      );
      gauge(
        'rootline_store_sync_age_seconds',
        'Time since the store last confirmed the version.',
        () => (Date.now() - source.status.syncedAt) / 1000,
      );
    }
    collectDefaultMetrics({ register: this.registry });
  }

  observe({ route, status, milliseconds, isCacheHit, limit }: Observation): void {
    this.#durations.observe(route, status, milliseconds / 1000);
    if (isCacheHit) this.#newCacheHits++;
    if (limit) this.#refusals.inc({ limit });
  }
}
