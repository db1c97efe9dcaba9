import { integerOf } from '../source/conditions.js';
import { demand, has, MODERN, type Since } from '../source/dialect.js';
import { fail, quote } from '../source/faults.js';
import type { Token } from '../source/lexer.js';
import type { Checker } from './checker.js';
import { elementOf, type Interpolation, type Type } from './types.js';

/** The words before a type. */
export interface Qualifiers {
  readonly at: Token;
  /** How many there are. */
  count: number;
  invariant?: boolean;
  interpolation?: Interpolation;
  centroid?: boolean;
  constant?: boolean;
  storage?: 'attribute' | 'varying' | 'uniform' | 'in' | 'out' | 'inout';
  precision?: string;
  /** The names within `layout(...)`, in order, and the one that takes a number. */
  readonly layout: string[];
  location?: number;
}

/** The kinds of qualifier, in the order in which they must come. */
const KINDS = [
  ['layout', ['layout']],
  ['invariant', ['invariant']],
  ['interpolation', ['smooth', 'flat', 'noperspective']],
  ['centroid', ['centroid']],
  ['constant', ['const']],
  ['storage', ['attribute', 'varying', 'uniform', 'in', 'out', 'inout']],
  ['precision', ['lowp', 'mediump', 'highp']],
] as const;

/** What brings uniform blocks. */
export const BLOCKS: Since = [140, 300, 'GL_ARB_uniform_buffer_object'];

const CONVENTIONS: Since = [150, 0, 'GL_ARB_fragment_coord_conventions'];

const LAYOUTS = new Map<string, Since>([
  ...['shared', 'packed', 'std140', 'row_major', 'column_major'].map((name) => [name, BLOCKS] as const),
  ['origin_upper_left', CONVENTIONS],
  ['pixel_center_integer', CONVENTIONS],
  ['location', [330, 300, 'GL_ARB_explicit_attrib_location']],
]);

/** Whether a qualifier comes next. */
export function isAtQualifier(checker: Checker): boolean {
  return KINDS.some(([, words]) => words.some((word) => checker.isAt(word)));
}

/** Reads any number of qualifiers. */
export function readQualifiers(checker: Checker): Qualifiers {
  const { cursor, dialect } = checker;
  const qualifiers: Qualifiers = { at: cursor.next, count: 0, layout: [] };
  for (const [kind, words] of KINDS) {
    if (!words.some((word) => checker.isAt(word))) continue;
    const word = cursor.take();
    qualifiers.count++;
    if (kind === 'layout') readLayout(checker, qualifiers);
    else Object.assign(qualifiers, { [kind]: words.length > 1 ? word.text : true });
    if (kind === 'precision') demand(dialect, [130, 100], word, 'precisions');
    if (kind === 'interpolation')
      demand(dialect, word.text === 'noperspective' ? [130, 0] : MODERN, word, quote(word.text));
    if (/^(attribute|varying)$/.test(word.text) && has(dialect, [0, 300]))
      fail(word, `GLSL ES 300 has \`in\` and \`out\` in place of ${quote(word.text)}`);
  }
  if (isAtQualifier(checker))
    fail(cursor.next, `${quote(cursor.next.text)} is repeated, or must come earlier among the qualifiers`);
  return qualifiers;
}

function readLayout(checker: Checker, qualifiers: Qualifiers): void {
  const { cursor, dialect } = checker;
  cursor.expect('(');
  cursor.list(() => {
    const at = cursor.take();
    const name = dialect.es ? at.text : at.text.toLowerCase();
    demand(dialect, LAYOUTS.get(name) ?? [0, 0], at, `the layout ${quote(at.text)}`);
    if (name !== 'location') return qualifiers.layout.push(name);
    cursor.expect('=');
    qualifiers.location = Number(integerOf(cursor.take().text) ?? fail(at, 'a location must be a whole number'));
    return 0;
  });
  cursor.expect(')');
}

/** Whether a layout names something of uniform blocks. */
export const isOfBlocks = (name: string): boolean => LAYOUTS.get(name) === BLOCKS;

/** Whether matrices go by rows under a layout, if it says. */
export function rowMajorOf({ layout }: Qualifiers): boolean | undefined {
  const order = layout.findLast((name) => name.endsWith('_major'));
  return order === undefined ? undefined : order === 'row_major';
}

/** The name under which a scope keeps a type's default precision. Undefined if it can have no precision. */
export function precisionKeyOf(type: Type): string | undefined {
  const element = elementOf(type);
  if (element.kind === 'sampler') return element.name;
  return element.kind !== 'numeric' || element.scalar === 'bool'
    ? undefined
    : element.scalar === 'float'
      ? 'float'
      : 'int';
}

/** The precision of a declaration in GLSL ES. It changes nothing here, but must be right. */
export function precisionOf(checker: Checker, { at, precision }: Qualifiers, type: Type): string | undefined {
  const key = precisionKeyOf(type);
  if (precision && !key) fail(at, `${type.name} cannot have a precision`);
  if (!key || !checker.dialect.es || checker.inPrelude) return undefined;
  return (
    precision ??
    checker.scope.precisions.get(key) ??
    fail(at, `${type.name} needs a precision; write \`precision highp ${key};\``)
  );
}

/** Refuses any qualifier but the `allowed` ones. */
export function allowOnly(qualifiers: Qualifiers, where: string, ...allowed: (keyof Qualifiers)[]): void {
  const others =
    qualifiers.count -
    allowed.filter((kind) => (kind === 'layout' ? qualifiers.layout.length : qualifiers[kind])).length;
  if (others > 0) fail(qualifiers.at, `${where} cannot have these qualifiers`);
}
