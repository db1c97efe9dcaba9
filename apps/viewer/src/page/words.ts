/** A number to so many significant digits, without trailing zeros. */
export function rounded(value: number, digits = 6): number {
  return Number(value.toPrecision(digits));
}

/** A number with enough digits to tell it from others within `span`, however far from 0 they all lie. */
export function within(value: number, span: number): number {
  const shared = span > 0 && value ? Math.ceil(Math.log10(Math.abs(value) / span)) : 0;
  return rounded(value, Math.min(Math.max(5 + shared, 6), 15));
}

/** The library advises programmers. This is what the viewer's user can do instead. */
const REMEDIES: readonly (readonly [RegExp, string])[] = [
  [/The worker that (reads files|runs filters) failed: .*/s, 'A part of the viewer stopped. Reload the page.'],
  [/open it as a companion of its grid/, 'open its grid first, or both together'],
  [/, or give the option "\w+"/, ''],
  [/^to[A-Z]\w+ options\./, 'The '],
];

/** What was thrown, in words for the viewer's user. */
export function messageOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return REMEDIES.reduce((text, [advice, remedy]) => text.replace(advice, remedy), message);
}
