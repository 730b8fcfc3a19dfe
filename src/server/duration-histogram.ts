const SECONDS = [0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10];

interface Series {
  readonly route: string;
  readonly status: number;
  /** One for each bound, and one for what is above them all. Not cumulative. */
  readonly counts: number[];
  seconds: number;
}

/**
 * Durations by route and status, as a metric for prom-client's registry. Its own histogram checks
 * and hashes the labels of every observation, which took 3.7% of a cached request's time in a
 * profile under load on Node 20. This takes a hundredth of that in a loop.
 */
export class DurationHistogram {
  readonly #series: Series[] = [];

  constructor(
    readonly name: string,
    readonly help: string,
  ) {}

  observe(route: string, status: number, seconds: number): void {
    let series = this.#series.find((each) => each.status === status && each.route === route);
    if (!series) {
      series = { route, status, counts: [...SECONDS.map(() => 0), 0], seconds: 0 };
      this.#series.push(series);
    }
    const found = SECONDS.findIndex((bound) => seconds <= bound);
    const bucket = found < 0 ? SECONDS.length : found;
    series.counts[bucket] = (series.counts[bucket] ?? 0) + 1;
    series.seconds += seconds;
  }

  get() {
    const { name, help } = this;
    const values = this.#series.flatMap(({ route, status, counts, seconds }) => {
      let total = 0;
      const buckets = counts.map((count, bucket) => ({
        metricName: `${name}_bucket`,
        labels: { le: SECONDS[bucket] ?? '+Inf', route, status },
        value: (total += count),
      }));
      return [
        ...buckets,
        { metricName: `${name}_sum`, labels: { route, status }, value: seconds },
        { metricName: `${name}_count`, labels: { route, status }, value: total },
      ];
    });
    return Promise.resolve({ name, help, type: 'histogram', aggregator: 'sum', values });
  }
}
