import type { Problem, ProblemCode } from '../catalog/problem.js';

export const ok = <T>(value: T) => ({ ok: true, value }) as const;

/** `field` is the argument or the header at fault. */
export function refusal(code: ProblemCode, field: string | undefined, message: string) {
  const problems: Problem[] = [{ code, path: field ? [field] : [], message }];
  return { ok: false, problems } as const;
}
