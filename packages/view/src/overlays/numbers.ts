// Numbers as text.
import { check } from '@triptych/core/internal';
import { checkText } from './options.js';

const CONVERSION = /%(?:\.(\d{1,2}))?([defg])/;

/** Decimal text is exact, where `log10` and `**` may differ between engines. */
export const exponentOf = (value: number) => Number(value.toExponential().split('e')[1]);

/** `digits` times ten to the `exponent`. */
export const decimal = (digits: number, exponent: number) => Number(`${digits}e${exponent}`);

/** A number in JavaScript's notation, as it is printed. */
function typeset(text: string): string {
  const [mantissa, exponent] = text.replace(/^-(?=[0.]*(e|$))/, '').split('e');
  const raised = [...(exponent ?? '').replace('+', '')].map((sign) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[+sign] ?? '⁻').join('');
  return (exponent ? `${mantissa}×10${raised}`.replace(/^(-?)1×/, '$1') : mantissa).replace('-', '−');
}

/** `value` rounded to a multiple of ten to the `place`. */
export function roundedText(value: number, place: number, scientific: boolean): string {
  const digits = exponentOf(value) - place;
  const rounded =
    digits < 0 ? decimal(Math.round(value / decimal(1, place)), place) : +value.toExponential(Math.min(digits, 16));
  if (!rounded) return '0';
  return typeset(scientific ? rounded.toExponential() : String(rounded));
}

/** A number by a format that {@link checkFormat} has accepted. With `neverZero`, one that is not 0 does not read so. */
export function formattedText(value: number, format: string, neverZero = false): string {
  const convert = (_: string, precision = '6', kind = 'g') => {
    const digits = Math.min(+precision, 20);
    const text =
      kind === 'e'
        ? value.toExponential(digits)
        : kind === 'g'
          ? String(+value.toPrecision(digits || 1))
          : value.toFixed(kind === 'd' ? 0 : digits);
    return typeset(neverZero && value && !+text ? String(+value.toPrecision(2)) : text);
  };
  return format
    .split('%%')
    .map((part) => part.replace(CONVERSION, convert))
    .join('%');
}

/** Accepts text with one `%d`, `%f`, `%e` or `%g`, each perhaps with a precision, as in C. */
export const checkFormat: check.Check = (value, name) => {
  checkText(value, name);
  const rest = (value as string).replaceAll('%%', '');
  if (!CONVERSION.test(rest) || rest.replace(CONVERSION, '').includes('%')) {
    check.reject(value, name, 'text with one %d, %f, %e or %g, such as "%.2f MPa"');
  }
};
