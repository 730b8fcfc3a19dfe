const KIB = 1024;

export const DEFAULT_LIMITS = Object.freeze({
  bodyBytes: 256 * KIB,
  adminBodyBytes: 32 * KIB * KIB,
  tokens: 10_000,
  nesting: 40,
  aliases: 200,
  directives: 200,
  mergeWork: 50_000,
  objects: 20_000,
  objectsPerCategory: 5,
  steps: 200_000,
  stepsPerCategory: 80,
  answerBytes: 16 * KIB * KIB,
  errors: 100,
  cpuMilliseconds: 3000,
  scans: 50,
  ids: 1000,
  pageSize: 1000,
  pipelinedRequests: 128,
  stallSeconds: 30,
  unsentBytes: 256 * KIB * KIB,
  treeLevels: 32,
  nameLength: 500,
  customDataNesting: 32,
  productSetIds: 10_000,
  fileBytes: KIB * KIB * KIB,
});

export type LimitName = keyof typeof DEFAULT_LIMITS;
export type Limits = { readonly [Name in LimitName]: number };

export function isLimitName(name: string): name is LimitName {
  return Object.hasOwn(DEFAULT_LIMITS, name);
}

/** The end of every message about a limit, so that the reader knows which one to raise. */
export function describeLimit(limits: Limits, name: LimitName): string {
  return `the limit "${name}" is ${limits[name]}`;
}
