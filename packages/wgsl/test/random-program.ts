// Seeded, well-typed programs that GLSL ES 1.00 can run, and whose values stay finite.
import { PRELUDE } from './programs.js';

const forms = (text) => text.trim().split(/\s*;\s*/);

/** Each is one use of a built-in function or operator on floats `A`, `B` and `C` of one size. */
export const FLOAT_FORMS = forms(`
  (A + B); (A - B * C); (A - (B - C)); (A * (B * C)); (A / (abs(B) + 0.5)); (A % 0.5); (-A);
  abs(A); sign(A); floor(A); ceil(A); round(A); trunc(A); fract(A); saturate(A); sin(A); cos(A); atan(A); radians(A);
  sqrt(abs(A)); inverseSqrt(abs(A) + 0.5); log(abs(A) + 0.5); log2(abs(A) + 0.5);
  exp(fract(A)); exp2(fract(A)); tan(fract(A)); asin(fract(A)); acos(fract(A)); degrees(fract(A));
  min(A, B); max(A, B); step(A, B); clamp(A, -abs(B), abs(C)); mix(A, B, fract(C)); fma(A, B, C); select(A, B, A < C);
  pow(abs(A) + 0.5, fract(B)); atan2(A, abs(B) + 0.5); smoothstep(-abs(A) - 0.5, abs(B), C);
  smoothstep(abs(A) + 0.5, -abs(B), C)`);

/** Likewise, on vectors of three. */
export const VECTOR_FORMS = forms(`
  cross(A, B); normalize(abs(A) + 0.5); reflect(A, B); refract(A, B, 0.7); faceForward(A, B, C); mix(A, B, 0.3);
  vec3(dot(A, B), length(B), distance(A, C)); (given.m3 * A); (A * mat3x3(A, B, C)); (transpose(mat3x3(A, B, C)) * B);
  (mat3x3(A, B, C) * given.m3)[1]; (given.m4 * vec4(A, 1)).xyw`);

/** Every backend computes these by one formula. */
export const HYPERBOLIC_FORMS = forms(`
  sinh(A); cosh(A); tanh(A); asinh(A); acosh(abs(A) + 1.5); atanh(fract(A) * 0.9)`);

/** GLSL ES 1.00 lacks this, so there it is close but not exact. */
export const EMULATED_FORMS = ['vec3(determinant(mat3x3(A, B, C)))'];

/** The rows in which `framed` has each of its inputs once. */
export const BAND = 16;

/** A module that paints each component of `body`'s vec3f in turn, as a fixed-point number with 28 bits of fraction. */
export function framed(body, module = '') {
  return `${PRELUDE}${module}
fn run(p: vec3f, band: i32) -> vec3f { ${body} }
@vertex fn corner(@location(0) xy: vec2f) -> @builtin(position) vec4f { return vec4(xy, 0, 1); }
@fragment fn paint(@builtin(position) at: vec4f) -> @location(0) vec4f {
  let cell = floor(at.xy / vec2(3, 1)) % vec2(16, ${BAND});
  let value = run(vec3(cell * vec2(0.37, 0.29) - 2.1, cell.x * 0.113 - cell.y * 0.171), i32(at.y) / ${BAND});
  let chosen = select(select(value.x, value.y, at.x % 3 > 1), value.z, at.x % 3 > 2);
  return floor(fract(chosen * vec4(0.0625, 16, 4096, 1048576)) * 256) / 255;
}`;
}

/** A source of numbers from 0 up to `n`. */
export function seeded(seed) {
  let state = seed;
  return (n) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * n);
  };
}

export function randomProgram(seed) {
  const below = seeded(Math.imul(seed, 0x9e3779b1));
  const pick = (list) => list[below(list.length)];
  let counters = [];
  let functions = [];
  let names = 0;

  const integer = (depth) => {
    if (!depth) return pick(['given.n', 'k', 'given.whole.z', 'i32(a.x * 3)', ...counters]);
    const [x, y] = [integer(depth - 1), integer(depth - 1)];
    return pick([
      `(${x} + ${y})`,
      `(${x} * ${y} % 13)`,
      `(${x} / (abs(${y}) + 1))`,
      `min(${x}, ${y})`,
      `(${x} - (${y} - 2))`,
    ]);
  };
  const test = (depth) => {
    if (!depth)
      return pick([`${float(1, 1)} < ${float(1, 0)}`, `${integer(1)} >= ${integer(0)}`, 'FLAG', 'any(a > b)']);
    return pick([`(${test(depth - 1)}) && (${test(depth - 1)})`, `(${test(depth - 1)}) || !(${test(depth - 1)})`]);
  };
  const leaf = (size) => {
    const item = `given.items[${pick([0, 2, ...counters])}]`;
    if (size === 3)
      return pick(['p', 'a', 'b.zxy', 'state.v', `(${item}.tint * 0.11)`, `vec3(a.xy, ${below(99) / 37})`]);
    return pick([
      'p.x',
      'a.y',
      'b[2]',
      'state.x',
      `${item}.weight`,
      `(p.y * ${below(99) / 37})`,
      `f32(${integer(1)} % 5)`,
    ]);
  };
  const float = (size, depth) => {
    if (!depth) return leaf(size);
    const inner = (of = size) => float(of, below(depth));
    const kind = below(10);
    if (kind === 0) return `select(${inner()}, ${inner()}, ${test(0)})`;
    if (kind === 1) return size === 3 ? `(${inner()} * ${inner(1)})` : `${inner(3)}.${pick('xyzrgb')}`;
    if (kind === 2 && size === 3 && functions.length) return `${pick(functions)}(${inner()})`;
    return pick(size === 3 && kind < 5 ? VECTOR_FORMS : FLOAT_FORMS).replace(/\b[ABC]\b/g, () => inner());
  };
  const tame = (size) => `(fract(${float(size, 3)} * 0.25) * 4 - 2)`;
  const block = (depth) => Array.from({ length: 1 + below(2) }, () => statement(depth)).join('\n');
  const statement = (depth) => {
    switch (below(depth ? 9 : 6)) {
      case 0:
        return `${pick(['a', 'b', 'state.v'])} ${pick(['=', '+=', '-='])} ${tame(3)};`;
      case 1:
        return `${pick(['a.z', 'b.x', 'state.x', `a[${pick([1, ...counters])}]`])} = ${tame(1)};`;
      case 2:
        return `k = ${integer(2)} % 11;`;
      case 3:
        return `{ let a = ${tame(3)}; nudge(&b, a); }`;
      case 4:
        return `state = State(${tame(1)}, state.v.yzx);`;
      case 5:
        return counters.length ? `if ${test(0)} { ${pick(['break', 'continue'])}; }` : `if ${test(1)} { return b; }`;
      case 6:
        return `if ${test(1)} { ${block(depth - 1)} } else { ${block(depth - 1)} }`;
      case 7:
        return `switch ${integer(1)} % 3 { case 0, -1 { ${block(depth - 1)} } default { ${block(depth - 1)} } }`;
      default: {
        const i = `i${names++}`;
        counters = [...counters, i];
        const body = block(depth - 1);
        counters = counters.slice(0, -1);
        return `for (var ${i} = ${below(2)}; ${i} < COUNT; ${i}++) { ${body} }`;
      }
    }
  };
  const body = (depth) =>
    `var a = p; var b = p.yzx * 0.7; var k = 3; var state = State(p.z, a * b);
    ${block(depth)} ${block(depth)}
    return a + b * state.x - state.v + f32(k) / 8;`;

  const module = `override COUNT = 3; override FLAG = ${seed % 2 === 0}; struct State { x: f32, v: vec3f }
    fn nudge(v: ptr<function, vec3f>, by: vec3f) { *v = *v * 0.5 + by; }
    fn helper(q: vec3f) -> vec3f { let p = fract(q); ${body(0)} }`;
  functions = ['helper'];
  return framed(body(2), module);
}
