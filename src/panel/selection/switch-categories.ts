import type { Draft } from '../session/session.js';
import { countriesOfTree, type Edition } from '../shell/edition.js';
import { type Entry, nameOfAll, type Outline } from '../tree/outline.js';
import { countryName } from '../ui/wording.js';
import { failed, noticeRefusals } from '../write/outcome.js';
import type { ReviewOption } from '../write/review.js';
import { write } from '../write/write.js';
import { BRING_BACK, bringBackOption, type Switch, switchedOn, wentOffWith } from './were-on.js';

interface Where {
  readonly edition: Edition;
  readonly outline: Outline;
  readonly draft?: Draft;
}

/** Switches categories on or off in the chosen country, or in all if the user ticks that. */
export async function switchCategories(where: Where, entries: readonly Entry[], isActive: boolean) {
  noticeRefusals(await reviewAndSwitch(where, entries, isActive).catch(failed));
}

async function reviewAndSwitch(
  { edition, outline, draft }: Where,
  entries: readonly Entry[],
  isActive: boolean,
) {
  const countries = countriesOfTree(edition);
  const everywhere = (some: readonly Entry[]): Switch[] =>
    countries.flatMap(({ countryCode }) => some.map(({ id }) => ({ id, countryCode })));
  const isHere = ({ countryCode }: Switch) => countryCode === edition.countryCode;
  // What is selected goes on anyway, so history is asked only about the rest.
  const selected = new Set(entries.map(({ id }) => id));
  const isUnselected = ({ id }: { id: number }) => !selected.has(id);
  const tops = outline
    .topsOf(isActive ? entries.filter((entry) => !entry.isActive) : [])
    .filter(({ id }) => outline.descendantsOf(id).some(isUnselected));
  const wereOn = (await wentOffWith(everywhere(tops), outline, draft)).filter(isUnselected);

  const options: ReviewOption[] = bringBackOption(wereOn.filter(isHere));
  if (
    isActive &&
    entries.some(({ id }) =>
      outline.childrenOf(id).some((child) => !child.isActive && isUnselected(child)),
    )
  ) {
    options.push({ id: 'below', label: 'Switch on everything below too' });
  }
  if (countries.length > 1) {
    options.push({
      id: 'everywhere',
      label: `In every country, not only in ${countryName(edition.countryCode)}`,
    });
  }

  const how = isActive ? 'on' : 'off';
  const what = `${how} ${nameOfAll(entries)}`;
  return write({
    title: `Switch ${what}?`,
    action: `Switch ${how}`,
    notice: `Switched ${what}.`,
    asksAlways: true,
    expectedRevision: outline.revision,
    options,
    changes(ticked) {
      const isMeant = (each: Switch) => ticked.has('everywhere') || isHere(each);
      const withDescendants = ticked.has('below') || undefined;
      return [
        // Switching a category off takes its descendants along.
        ...everywhere(isActive ? entries : outline.topsOf(entries))
          .filter(isMeant)
          .map((each) => ({ categoryCountryUpdate: { ...each, isActive, withDescendants } })),
        ...(ticked.has(BRING_BACK) ? switchedOn(wereOn.filter(isMeant)) : []),
      ];
    },
  });
}
