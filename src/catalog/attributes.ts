import { z } from 'zod';
import { EMPTY, NONE, present } from './collections/freeze.js';
import { FALLBACK_LOCALE, textInLanguage } from './edition.js';
import type { Attribute, Locale, Settings, Shop } from './model.js';
import * as value from './shapes/values.js';
import { mergeText } from './text/merge-text.js';

const shapeWith = <Text>(text: z.ZodType<Text>) =>
  z.strictObject({
    name: value.key,
    label: text.nullish(),
    values: value
      .distinctBy(
        'value',
        z.strictObject({ value: z.string(), label: text.nullish(), color: value.color.nullish() }),
      )
      .nullish(),
  });

export const attributeShape = shapeWith(value.localizedName);
export const attributePatchShape = shapeWith(value.LOCALIZED_SHAPES.name.patchShape);
export type AttributePatch = z.output<typeof attributePatchShape>;

/** Labels merge by locale. `values` says which values are declared from now on, and their order. */
export function mergeAttribute(
  current: Attribute | undefined,
  patch: AttributePatch,
  shops: readonly Shop[],
): Attribute {
  // Attributes belong to no shop, so a plain label is in the language of the first that has one.
  const locale =
    shops.flatMap(({ countries }) => countries)[0]?.defaultLanguageCode ?? FALLBACK_LOCALE;
  const locales = { locale, servedLocales: NONE };
  const known = valuesOf(current);
  const values = patch.values?.map((sent) => {
    const { color = known.get(sent.value)?.color } = sent;
    const label = mergeText(known.get(sent.value)?.label ?? EMPTY, sent.label, locales);
    return present({ value: sent.value, label, color });
  });
  const label = mergeText(current?.label ?? EMPTY, patch.label, locales);
  return { name: patch.name, label, values: values ?? current?.values ?? NONE };
}

function valuesOf(attribute: Attribute | undefined) {
  return new Map(attribute?.values.map((each, rank) => [each.value, { ...each, rank }]));
}

/** One attribute as one locale shows it. */
class AttributeLabels {
  readonly label: string;
  readonly #values;

  constructor(
    name: string,
    attribute: Attribute | undefined,
    private readonly locale: Locale,
  ) {
    this.label = textInLanguage(attribute?.label, locale) ?? name;
    this.#values = valuesOf(attribute);
  }

  labelOf(value: string): string {
    return textInLanguage(this.#values.get(value)?.label, this.locale) ?? value;
  }

  colorOf(value: string): string | undefined {
    return this.#values.get(value)?.color;
  }

  /** Declared values as listed, then letter sizes, then by label with numbers by value. */
  inDisplayOrder<Item extends { readonly value: string }>(items: readonly Item[]): Item[] {
    const collator = collatorOf(this.locale);
    const last = Number.MAX_SAFE_INTEGER;
    return items
      .map((item) => ({
        item,
        declared: this.#values.get(item.value)?.rank ?? last,
        size: SIZE_RANKS.get(item.value.toUpperCase()) ?? last,
        text: withSortableNumbers(this.labelOf(item.value)),
      }))
      .sort(
        (a, b) =>
          a.declared - b.declared ||
          a.size - b.size ||
          collator.compare(a.text, b.text) ||
          (a.item.value < b.item.value ? -1 : 1),
      )
      .map(({ item }) => item);
  }
}

const SIZES =
  '3XS=XXXS 2XS=XXS XS XS/S S S/M M M/L L L/XL XL 2XL=XXL 3XL=XXXL 4XL=XXXXL 5XL=XXXXXL 6XL';
const SIZE_RANKS = new Map(
  SIZES.split(' ').flatMap((spellings, rank) => spellings.split('=').map((size) => [size, rank])),
);

/** A numeric collator reads the two sides of `10.25` as whole numbers, and puts it after `10.5`. */
function withSortableNumbers(label: string): string {
  const pad = (_: string, whole: string, fraction = '') => `${whole}.${fraction.padEnd(6, '0')}`;
  return label.replace(/(\d+)(?:[.,](\d{1,6})(?!\d))?/g, pad);
}

/** One for each locale that a catalog has served, since making one takes longer than a sort. */
const collators = new Map<Locale, Intl.Collator>();

function collatorOf(locale: Locale): Intl.Collator {
  // A language that the runtime lacks would otherwise take the server's own locale.
  const tags = [locale.replaceAll('_', '-'), 'en'];
  const collator = collators.get(locale) ?? new Intl.Collator(tags, { numeric: true });
  collators.set(locale, collator);
  return collator;
}

const declaredLabels = new WeakMap<
  readonly Attribute[],
  Map<Locale, Map<string, AttributeLabels>>
>();

export function labelsOf({ attributes }: Settings, name: string, locale: Locale): AttributeLabels {
  const byLocale =
    declaredLabels.get(attributes) ?? new Map<Locale, Map<string, AttributeLabels>>();
  let byName = byLocale.get(locale);
  if (!byName) {
    byName = new Map(
      attributes.map((each) => [each.name, new AttributeLabels(each.name, each, locale)]),
    );
    declaredLabels.set(attributes, byLocale.set(locale, byName));
  }
  return byName.get(name) ?? new AttributeLabels(name, undefined, locale);
}
