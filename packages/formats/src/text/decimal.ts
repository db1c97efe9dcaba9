// Decimal digits to the nearest double, without making a string. Grids carry 16 or 17 digits, more than one double
// holds, so the product with a power of ten is formed in pairs of doubles, to about 100 bits.

/** The most digits in each of the two parts of a significand: any 15 digits are exact in a double. */
export const PART_DIGITS = 15;

const EXACT_POWERS = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
];

/** Within this, no partial product overflows or loses bits to underflow. */
const MAX_EXPONENT = 250;

/** A bound on the relative error of the paired product, with room for digits dropped past the thirtieth. */
const ERROR = 2 ** -90;

/** For each exponent, the nearest double to the power of ten and then the remainder. Filled on first use. */
const powers = /* @__PURE__ */ new Float64Array(2 * (2 * MAX_EXPONENT + 1));

/**
 * The double nearest to (`head` × 10^`tailDigits` + `tail`) × 10^`exponent`. It is NaN for the rare number that this
 * method cannot round with certainty: one next to a tie, or near the ends of the range.
 */
export function nearestDouble(head: number, tail: number, tailDigits: number, exponent: number): number {
  if (head === 0) return 0;
  if (tailDigits === 0 && exponent >= -22 && exponent <= 22) {
    // Both operands are exact, so the one operation rounds correctly.
    return exponent < 0 ? head / EXACT_POWERS[-exponent] : head * EXACT_POWERS[exponent];
  }
  if (Math.abs(exponent) > MAX_EXPONENT) return Number.NaN;

  const shifted = head * EXACT_POWERS[tailDigits];
  const high = shifted + tail;
  const low = tail - (high - shifted) + productError(head, EXACT_POWERS[tailDigits], shifted);

  const at = 2 * (exponent + MAX_EXPONENT);
  if (powers[at] === 0) fillPower(exponent, at);
  const product = high * powers[at];
  const rest = productError(high, powers[at], product) + high * powers[at + 1] + low * powers[at];
  const below = product + (rest - product * ERROR);
  const above = product + (rest + product * ERROR);
  return below === above ? below : Number.NaN;
}

/** What rounding took from `product`, the double nearest to `a` × `b`. This is Dekker's exact product. */
function productError(a: number, b: number, product: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

function upperHalf(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}

function fillPower(exponent: number, at: number): void {
  // The power times 2^shift, as an integer of at least 128 bits.
  const shift = 128 + Math.max(0, Math.ceil(-exponent * Math.log2(10)));
  const scale = 1n << BigInt(shift);
  const power = 10n ** BigInt(Math.abs(exponent));
  const scaled = exponent < 0 ? scale / power : scale * power;
  const high = Number(scaled);
  powers[at] = high / Number(scale);
  powers[at + 1] = Number(scaled - BigInt(high)) / Number(scale);
}
