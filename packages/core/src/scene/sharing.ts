// Who has borrowed an array. The references are weak, so that a long-lived array keeps no entity alive.
import type { Numbers } from '../support/checks.js';
import type { Entity } from './entity-options.js';

interface Loan {
  borrowers: WeakRef<Entity>[];
  /** The length at which the dead are next swept out. */
  sweepAt: number;
  /** The greatest length of the array that a borrower may rely on. */
  length: number;
}

const loans = new WeakMap<Numbers, Loan>();

/** Records that an entity has taken `array`. */
export function borrow(array: Numbers, borrower: WeakRef<Entity>): void {
  const loan = loans.get(array);
  if (!loan) {
    loans.set(array, { borrowers: [borrower], sweepAt: 16, length: array.length });
    return;
  }
  loan.length = Math.max(loan.length, array.length);
  if (loan.borrowers.push(borrower) >= loan.sweepAt) {
    loan.borrowers = [...new Set(loan.borrowers)].filter((each) => each.deref());
    loan.sweepAt = 16 + 2 * loan.borrowers.length;
  }
}

/** Whether `array` was shortened in place since its borrowers were checked against it. */
export function hasShrunk(array: Numbers): boolean {
  return array.length < (loans.get(array)?.length ?? 0);
}

/** Records that every borrower was checked against the present length of `array`. */
export function acceptLength(array: Numbers): void {
  const loan = loans.get(array);
  if (loan) loan.length = array.length;
}

/** The living entities that ever took `array`. Some may have let go of it since. */
export function borrowersOf(array: Numbers): Entity[] {
  return [...new Set(loans.get(array)?.borrowers)].flatMap((each) => each.deref() ?? []);
}
