const SCALE = Number(process.env.BENCH_SCALE ?? 1);

/** Those that BENCH_CASES lists by position, as `0,2`, or all; each size is times BENCH_SCALE. */
export function chosenCases(cases) {
  const chosen = process.env.BENCH_CASES?.split(',').map(Number);
  return cases
    .filter((_, position) => chosen?.includes(position) ?? true)
    .map((each) => ({ ...each, size: Math.round(each.size * SCALE) }));
}
