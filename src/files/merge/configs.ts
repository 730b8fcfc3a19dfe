import { isDeepStrictEqual } from 'node:util';
import { NONE } from '../../catalog/collections/freeze.js';
import { inSlices, type Sliced } from '../../catalog/collections/sliced.js';
import {
  CONFIG_FIELDS,
  configUnder,
  mergeConfig,
  SHARED_CONFIG_FIELDS,
  type SharedConfigPatch,
} from '../../catalog/country-config.js';
import { checkCountries, patchFor } from '../../catalog/document/build-catalog.js';
import { configIn, countriesOfTree, DEFAULT_CONFIG } from '../../catalog/edition.js';
import { ROOT, type CountryConfig } from '../../catalog/model.js';
import { under } from '../../catalog/problem.js';
import { subtrees } from '../../catalog/tree.js';
import type { Outline } from './outline.js';
import type { CategoryMatch, Proposal, Target } from './proposal.js';

/** Settles what categories will be in each country: an inactive ancestor wins over a row. */
export class Configs {
  readonly #codes: readonly string[];
  /** By country code, the config that each category asked about will have. */
  readonly #settled = new Map<string, Map<number, CountryConfig>>();
  readonly #switchedOff = new Set<number>();

  constructor(
    private readonly proposal: Proposal,
    private readonly target: Target,
    private readonly matches: ReadonlyMap<number, CategoryMatch>,
    private readonly outline: Outline,
  ) {
    const countries = countriesOfTree(target.shop, target.categoryTreeId);
    this.#codes = countries.map(({ countryCode }) => countryCode);
    for (const code of this.#codes) this.#settled.set(code, new Map());
  }

  isActiveEverywhere(id: number): boolean {
    return this.#codes.every((code) => this.#configOf(id, code).isActive);
  }

  /** To follow the changes that create and move, since a move can deactivate on the way. */
  *propose(placed: readonly CategoryMatch[]): Sliced<void> {
    yield* inSlices(placed, (match) => {
      const { shop, categoryTreeId } = this.target;
      for (const problem of match.rows.flatMap((row) => [
        ...checkCountries(row, shop, categoryTreeId),
      ])) {
        this.proposal.problems.push(under(match.origin, problem));
      }
      for (const code of this.#codes) this.#proposeIn(code, match);
    });
    const moved = placed.filter(
      ({ id, existing }) => existing && existing.parentId !== this.outline.parentIdOf(id),
    );
    for (const code of this.#codes) this.#reactivate(code, moved);
    this.#noteSwitchedOff(placed);
  }

  #noteSwitchedOff(placed: readonly CategoryMatch[]): void {
    for (const code of this.#codes) {
      const isTurnedOff = ({ id, existing }: CategoryMatch) =>
        existing && configIn(existing, code).isActive && !this.#configOf(id, code).isActive;
      const tops = placed.filter(isTurnedOff).flatMap(({ existing }) => existing ?? []);
      // Settling those that the file does not name counts them too.
      for (const { id } of subtrees(this.proposal.catalog, tops)) this.#configOf(id, code);
    }
    const { size } = this.#switchedOff;
    const message = `Active categories that an inactive parent switches off: ${size}.`;
    if (size > 0) this.proposal.notes.push({ path: [], message });
  }

  /** Takes back what a move under a category that was inactive until now has deactivated. */
  #reactivate(countryCode: string, moved: readonly CategoryMatch[]): void {
    const { catalog } = this.proposal;
    const switchedOff = new Set<number>();
    for (const { id: movedId, existing, origin } of moved) {
      const parentId = this.outline.parentIdOf(movedId);
      const parent = catalog.categories.get(parentId);
      const wasActive = parent
        ? configIn(parent, countryCode).isActive && !switchedOff.has(parentId)
        : this.isActiveEverywhere(parentId);
      if (wasActive || !existing) continue;
      for (const { id } of subtrees(catalog, [existing])) {
        if (!switchedOff.has(id) && this.#configOf(id, countryCode).isActive) {
          this.proposal.add(origin, {
            type: 'categoryCountryUpdate',
            id,
            countryCode,
            isActive: true,
          });
        }
        switchedOff.add(id);
      }
    }
  }

  #proposeIn(countryCode: string, match: CategoryMatch): void {
    const { id, existing, origin } = match;
    const current = existing ? configIn(existing, countryCode) : this.#createdConfig(id);
    const wanted = this.#configOf(id, countryCode);
    if (wanted === current) return;
    for (const { key } of current.properties) {
      if (wanted.properties.some((property) => property.key === key)) continue;
      this.proposal.add(origin, { type: 'categoryPropertyDelete', id, countryCode, key });
    }
    const differing = CONFIG_FIELDS.filter(
      (field) => !isDeepStrictEqual(wanted[field], current[field]),
    );
    if (differing.length === 0) return;
    const patch = Object.fromEntries(differing.map((field) => [field, wanted[field] ?? null]));
    this.proposal.add(origin, { type: 'categoryCountryUpdate', id, countryCode, ...patch });
  }

  #createdConfig(id: number): CountryConfig {
    return this.isActiveEverywhere(id) ? DEFAULT_CONFIG : { ...DEFAULT_CONFIG, isActive: false };
  }

  #configOf(id: number, code: string): CountryConfig {
    const known = this.#settled.get(code)?.get(id);
    if (known) return known;
    const existing = this.proposal.catalog.categories.get(id);
    let own = existing ? configIn(existing, code) : DEFAULT_CONFIG;
    for (const row of this.matches.get(id)?.rows ?? NONE) {
      if (this.target.countryCodes.includes(code)) {
        own = mergeConfig(own, row as SharedConfigPatch, SHARED_CONFIG_FIELDS);
        own = mergeConfig(own, { customData: row.countryCustomData });
      }
      own = mergeConfig(own, patchFor(row, code));
    }
    const parentId = this.outline.parentIdOf(id);
    const config = configUnder(parentId === ROOT ? undefined : this.#configOf(parentId, code), own);
    if (own.isActive && !config.isActive) this.#switchedOff.add(id);
    this.#settled.get(code)?.set(id, config);
    return config;
  }
}
