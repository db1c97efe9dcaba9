/** For example "1 block" or "2,048 pixels". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

/** A number to so many significant digits, without trailing zeros. */
export function rounded(value: number, digits = 6): number {
  return Number(value.toPrecision(digits));
}

/** What was thrown, in words. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
