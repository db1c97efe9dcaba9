import { refuse } from '@triptych/core/internal';

/** A new typed array, or a refusal if there is no memory for it. */
export function allocate<Values>(type: new (length: number) => Values, length: number): Values {
  try {
    return new type(length);
  } catch {
    refuse('limit-exceeded', `The file needs an array of ${length} values, more than memory allows here`);
  }
}
