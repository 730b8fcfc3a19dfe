import { isWebUrl } from '../../../../catalog/shapes/values.js';

/** Between several links in one cell. A comma can be a part of a URL too. */
const NEXT_URL = /\s*[,;|\s]\s*(?=https?:\/\/)/;
const NEXT_FILE = /(?<=\.\w{3,4})\s*[,;|]/;

export function firstLink(text: string): string {
  return text.split(/^https?:/.test(text) ? NEXT_URL : NEXT_FILE, 1)[0] ?? '';
}

export function isLink(text: string): boolean {
  return /^(?:https?:\/\/|\.{0,2}\/)/i.test(text) && isWebUrl(text);
}

export function isImage(text: string): boolean {
  const link = firstLink(text);
  return isLink(link) || (/\.(?:jpe?g|png|gif|webp|avif|svg)$/i.test(link) && isWebUrl(link));
}
