import { z } from 'zod';
import { EMPTY, present } from './collections/freeze.js';
import { textInLanguage } from './edition.js';
import { MAX_ID, type Image, type Locale } from './model.js';
import * as value from './shapes/values.js';
import { diffText, mergeText, type TextLocales, type TextPatch } from './text/merge-text.js';

const pixels = z.int().min(1).max(MAX_ID).nullish();

const urlOrImage = <Alt>(alt: z.ZodType<Alt>) =>
  z.union([
    value.url.transform((url) => ({ url })),
    z.strictObject({ url: value.url, alt: alt.nullish(), width: pixels, height: pixels }),
  ]);

/** A URL, or an image with more to it. The result holds no null. */
export const imageShape = urlOrImage(value.localizedText).transform((image): Image =>
  present(image),
);

export const imagePatchShape = urlOrImage(value.LOCALIZED_SHAPES.text.patchShape);

export interface ImagePatch {
  readonly url: string;
  readonly alt?: TextPatch | null;
  readonly width?: number | null;
  readonly height?: number | null;
}

const altOf = (image: Image | undefined) => (typeof image?.alt === 'object' ? image.alt : EMPTY);

/** Another URL is another picture. For the same one, what is left out stays and null removes. */
export function mergeImage(
  current: Image | undefined,
  sent: ImagePatch,
  locales: TextLocales,
): Image {
  const same = current?.url === sent.url ? current : undefined;
  const { url, width = same?.width, height = same?.height } = sent;
  const alt = sent.alt === null ? EMPTY : mergeText(altOf(same), sent.alt, locales);
  return present({ url, alt: Object.keys(alt).length > 0 ? alt : undefined, width, height });
}

export function diffImage(from: Image | undefined, to: Image | undefined): ImagePatch | undefined {
  const alt = diffText(altOf(from), altOf(to));
  return to && { url: to.url, alt, width: to.width ?? null, height: to.height ?? null };
}

/** The name of what it shows stands in for an `alt` that the language lacks. */
export function shownImage(image: Image | undefined, name: string, locale: Locale) {
  return image && { ...image, alt: textInLanguage(image.alt, locale) ?? name };
}
