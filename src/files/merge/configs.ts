import { isDeepStrictEqual } from 'node:util';
import { mergeConfig } from '../../catalog/document/build-category.js';
import { configIn, countriesOfTree, DEFAULT_CONFIG } from '../../catalog/edition.js';
import { NONE } from '../../catalog/collections/freeze.js';
import { type CountryConfig, ROOT } from '../../catalog/model.js';
import type { RowConfig } from '../../catalog/document/rows.js';
import type { CountryConfigInput } from '../../catalog/shapes/parts.js';
import { subtrees } from '../../catalog/tree.js';
import type { CategoryMatch } from './category-matcher.js';
import type { Outline } from './outline.js';
import type { Proposal } from './proposal.js';
import type { Target } from './target.js';

const FIELDS = [
  'isVisible',
  'isExcludedFromSearch',
  'name',
  'customData',
  'seo',
  'smartSortingKey',
  'customSortingKey',
] as const;

/** Settles what categories will be in each country: an inactive ancestor wins over a row. */
export class Configs {
  readonly #codes: readonly string[];
  /** By country code, whether each category asked about will be active. */
  readonly #statuses = new Map<string, Map<number, boolean>>();

  constructor(
    private readonly proposal: Proposal,
    private readonly target: Target,
    private readonly matches: ReadonlyMap<number, CategoryMatch>,
    private readonly outline: Outline,
  ) {
    const countries = countriesOfTree(target.shop, target.categoryTreeId);
    this.#codes = countries.map(({ countryCode }) => countryCode);
    for (const code of this.#codes) this.#statuses.set(code, new Map([[ROOT, true]]));
  }

  isActiveEverywhere(id: number): boolean {
    return this.#codes.every((code) => this.#willBeActive(id, code));
  }

  /** To follow the changes that create and move, since a move can deactivate on the way. */
  propose(placed: readonly CategoryMatch[]): void {
    for (const match of placed) {
      this.#checkCountries(match);
      for (const code of this.#codes) this.#proposeIn(code, match);
    }
    const moved = placed.filter(
      ({ id, existing }) => existing && existing.parentId !== this.outline.parentIdOf(id),
    );
    for (const code of this.#codes) this.#reactivate(code, moved);
  }

  /** Takes back what a move under a category that was inactive until now has deactivated. */
  #reactivate(countryCode: string, moved: readonly CategoryMatch[]): void {
    const { catalog } = this.proposal;
    const shaken = new Set<number>();
    for (const { id: movedId, existing, origin } of moved) {
      const parentId = this.outline.parentIdOf(movedId);
      const parent = catalog.categories.get(parentId);
      const wasActive = parent
        ? configIn(parent, countryCode).isActive && !shaken.has(parentId)
        : this.isActiveEverywhere(parentId);
      if (wasActive || !existing) continue;
      for (const { id } of subtrees(catalog, [existing])) {
        if (!shaken.has(id) && this.#willBeActive(id, countryCode)) {
          this.proposal.add(origin, {
            type: 'categoryCountryUpdate',
            id,
            countryCode,
            isActive: true,
          });
        }
        shaken.add(id);
      }
    }
  }

  #proposeIn(countryCode: string, match: CategoryMatch): void {
    const { id, existing, origin } = match;
    const current = existing ? configIn(existing, countryCode) : DEFAULT_CONFIG;
    const wanted = this.#wanted(match, countryCode);
    const patch: Record<string, unknown> = {};
    const isActive = this.#willBeActive(id, countryCode);
    if (isActive !== (existing ? current.isActive : this.isActiveEverywhere(id))) {
      patch.isActive = isActive;
    }
    if (wanted !== current) {
      for (const field of FIELDS) {
        if (!isDeepStrictEqual(wanted[field], current[field])) patch[field] = wanted[field] ?? null;
      }
      for (const { key } of current.properties) {
        if (wanted.properties.some((property) => property.key === key)) continue;
        this.proposal.add(origin, { type: 'categoryPropertyDelete', id, countryCode, key });
      }
      if (!isDeepStrictEqual(wanted.properties, current.properties)) {
        patch.properties = wanted.properties;
      }
    }
    if (Object.keys(patch).length === 0) return;
    const fields = patch as CountryConfigInput;
    this.proposal.add(origin, { type: 'categoryCountryUpdate', id, countryCode, ...fields });
  }

  #wanted({ existing, rows }: CategoryMatch, code: string): CountryConfig {
    let config = existing ? configIn(existing, code) : DEFAULT_CONFIG;
    for (const row of rows) {
      if (this.target.countryCodes.includes(code)) {
        const { isActive, isVisible, isExcludedFromSearch, properties } = row;
        const flags = { isActive, isVisible, isExcludedFromSearch, properties };
        config = applied(config, { ...flags, customData: row.countryCustomData });
      }
      const own = row.countries?.find(({ countryCode }) => countryCode === code);
      if (own) config = applied(config, own);
    }
    return config;
  }

  #willBeActive(id: number, code: string): boolean {
    const known = this.#statuses.get(code);
    let isActive = known?.get(id);
    if (isActive === undefined) {
      const match = this.matches.get(id);
      const existing = this.proposal.catalog.categories.get(id);
      const config = match ? this.#wanted(match, code) : existing && configIn(existing, code);
      isActive = this.#willBeActive(this.outline.parentIdOf(id), code) && config?.isActive === true;
      known?.set(id, isActive);
    }
    return isActive;
  }

  #checkCountries({ rows, origin }: CategoryMatch): void {
    for (const { countryCode } of rows.flatMap((row) => row.countries ?? NONE)) {
      if (this.#codes.includes(countryCode)) continue;
      const message = `${countryCode} does not use this category's tree; ${this.#codes.join(', ') || 'no country'} does.`;
      this.proposal.refuse('NOT_FOUND', [...origin, 'countries'], message);
    }
  }
}

function applied(config: CountryConfig, row: RowConfig): CountryConfig {
  if (Object.values(row).every((value) => value === undefined)) return config;
  const given = row.properties ?? NONE;
  const isDeleted = (key: string) => given.some((each) => each.key === key && each.value === null);
  const properties = config.properties.filter(({ key }) => !isDeleted(key));
  return mergeConfig(
    { ...config, properties },
    {
      ...row,
      properties: given.flatMap(({ key, value }) => (value === null ? [] : { key, value })),
    },
  );
}
