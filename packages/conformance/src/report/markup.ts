/** Markup that is ready for a page or an XML file. */
export interface Markup {
  readonly source: string;
}

type Insertion = Markup | string | number | false | undefined | readonly Insertion[];

/** What XML cannot hold even as a reference: most control codes, halves of surrogate pairs and two non-characters. */
const FORBIDDEN = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** A template whose strings stay text, in an element or a quoted attribute. `false` and `undefined` leave nothing. */
export function markup(literals: TemplateStringsArray, ...parts: readonly Insertion[]): Markup {
  return { source: literals.reduce((source, literal, index) => source + sourceOf(parts[index - 1]) + literal) };
}

function sourceOf(part: Insertion): string {
  if (part === false || part === undefined) return '';
  if (typeof part === 'object') return 'source' in part ? part.source : part.map(sourceOf).join('');
  // White space is escaped because XML turns it into plain spaces in an attribute.
  return String(part)
    .replace(FORBIDDEN, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .replace(/[&<>"'\t\n\r]/g, (unit) => `&#${unit.charCodeAt(0)};`);
}
