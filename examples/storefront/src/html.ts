/** Markup that is safe to send. Only `html` makes it. */
class Html {
  constructor(readonly text: string) {}
}
export type { Html };

type Part = Html | string | number | false | null | undefined | readonly Part[];

/** Escapes every value but other markup. Lists are joined, and false and null show nothing. */
export function html(strings: TemplateStringsArray, ...parts: readonly Part[]): Html {
  return new Html(String.raw({ raw: strings }, ...parts.map(toText)));
}

function toText(part: Part): string {
  if (part instanceof Html) return part.text;
  if (part === false || part == null) return '';
  if (typeof part === 'object') return part.map(toText).join('');
  return String(part).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
