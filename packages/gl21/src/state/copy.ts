/** A deep copy of plain objects and arrays. */
export function copyOf<T>(value: T): T {
  if (typeof value !== 'object' || !value) return value;
  if (Array.isArray(value)) return value.map(copyOf) as T;
  const copy = { ...value };
  for (const key in copy) copy[key] = copyOf(copy[key]);
  return copy;
}

/** Gives `target` the values of `source`, which has its shape, and keeps every object within it. */
export function copyInto<T extends object>(target: T, source: T): void {
  for (const key of Object.keys(source) as (keyof T)[]) {
    const value = source[key];
    if (typeof value === 'object' && value) copyInto(target[key] as object, value);
    else target[key] = value;
  }
}
