const MOST_STEPS = 20;

/** Newton's method doubles its digits with each step, so after one this small the error is far smaller. */
const SMALL_STEP = 1e-7;

/** A place that an iterate puts this many cells away is outside, whether or not the method would settle. */
const FAR = 1e3;

/** Where each term of the map starts among its coefficients. A term's number has a bit for each of r, s and t in it. */
const [R, S, RS, T, RT, ST, RST] = [3, 6, 9, 12, 15, 18, 21];

/** The map from r, s and t in the unit cube to a cell, and its inverse. */
export class Trilinear {
  /** What {@link invert} last found. */
  r = 0;
  s = 0;
  t = 0;
  readonly #terms = new Float64Array(24);
  /** The derivatives by r, s and t, and then what is left to go. */
  readonly #system = new Float64Array(12);

  /** Takes the cell whose `corners`, with r fastest, are among these `points`. */
  fit(positions: ArrayLike<number>, points: Uint32Array, corners: readonly number[]): void {
    const terms = this.#terms;
    for (let corner = 0; corner < 8; corner++) {
      const from = 3 * points[corners[corner]];
      for (let axis = 0; axis < 3; axis++) terms[3 * corner + axis] = positions[from + axis];
    }
    // Differences along each of r, s and t turn the corners into the coefficients.
    for (let bit = 1; bit < 8; bit *= 2) {
      for (let term = bit; term < 8; term = (term + 1) | bit) {
        for (let axis = 0; axis < 3; axis++) terms[3 * term + axis] -= terms[3 * (term - bit) + axis];
      }
    }
  }

  /** Lets t move a flat cell along `up`. Gives how far along it the cell can be from its two triangles. */
  extrude(up: readonly number[]): number {
    const terms = this.#terms;
    terms.set(up, T);
    const twist = terms[RS] * up[0] + terms[RS + 1] * up[1] + terms[RS + 2] * up[2];
    return Math.abs(twist) / (4 * (up[0] ** 2 + up[1] ** 2 + up[2] ** 2));
  }

  /** Finds r, s and t of a place by Newton's method, and says whether it could. */
  invert(place: Float64Array): boolean {
    const c = this.#terms;
    const m = this.#system;
    let r = 0.5;
    let s = 0.5;
    let t = 0.5;
    for (let step = 0; step < MOST_STEPS; step++) {
      for (let a = 0; a < 3; a++) {
        const byT = c[T + a] + r * c[RT + a] + s * (c[ST + a] + r * c[RST + a]);
        m[a] = c[R + a] + s * c[RS + a] + t * (c[RT + a] + s * c[RST + a]);
        m[3 + a] = c[S + a] + r * c[RS + a] + t * (c[ST + a] + r * c[RST + a]);
        m[6 + a] = byT;
        m[9 + a] = place[a] - c[a] - r * c[R + a] - s * (c[S + a] + r * c[RS + a]) - t * byT;
      }
      const whole = determinant(m, 0, 3, 6);
      const dr = determinant(m, 9, 3, 6) / whole;
      const ds = determinant(m, 0, 9, 6) / whole;
      const dt = determinant(m, 0, 3, 9) / whole;
      const moved = Math.abs(dr) + Math.abs(ds) + Math.abs(dt);
      if (!Number.isFinite(moved)) return false;
      r += dr;
      s += ds;
      t += dt;
      if (moved < SMALL_STEP || (step === 0 && moved > FAR)) {
        this.r = r;
        this.s = s;
        this.t = t;
        return true;
      }
    }
    return false;
  }

  /** Writes the weight of each of a cell's `size` corners at r, s and t. */
  writeWeights(corners: readonly number[], weights: Float64Array, size: number): void {
    const { r, s, t } = this;
    for (let corner = 0; corner < size; corner++) weights[corner] = 0;
    for (let corner = 0; corner < 8; corner++) {
      weights[corners[corner]] += (corner & 1 ? r : 1 - r) * (corner & 2 ? s : 1 - s) * (corner & 4 ? t : 1 - t);
    }
  }
}

/** Of the three vectors that start at `a`, `b` and `c`. */
function determinant(m: Float64Array, a: number, b: number, c: number): number {
  return (
    m[a] * (m[b + 1] * m[c + 2] - m[b + 2] * m[c + 1]) +
    m[a + 1] * (m[b + 2] * m[c] - m[b] * m[c + 2]) +
    m[a + 2] * (m[b] * m[c + 1] - m[b + 1] * m[c])
  );
}
