import type { AttributePatch } from '../../catalog/attributes.js';
import { arrange } from './outline.js';
import type { Proposal } from './proposal.js';

/** The values that a file lists swap places among themselves, as siblings do. */
export function proposeAttributes(proposal: Proposal, patches: readonly AttributePatch[]): void {
  patches.forEach((patch, index) => {
    const known = proposal.catalog.attributes.find(({ name }) => name === patch.name)?.values ?? [];
    const given = new Map(patch.values?.map((each) => [each.value, each]));
    const staying = proposal.options.replace ? [] : known.map(({ value }) => value);
    const values = arrange(staying, [...given.keys()]).map(
      (value) => given.get(value) ?? { value },
    );
    proposal.add(['attributes', index], { type: 'attributeSet', ...patch, values });
  });
}
