// Built-in functions that drivers get wrong far from zero: they give `tanh(100)` as infinity over infinity, and lose
// `asinh` of a negative number to cancellation. Every backend computes them by these formulas instead.

/** From here on, the inverse functions are a logarithm to within float32, and their squares would soon overflow. */
const NEAR = 'min(abs(a),T(4096.))';
const BEYOND = 'log(max(abs(a),T(4096.))/4096.)';

/** Each is an expression of `a`, whose type is `T`, that WGSL and GLSL read alike. */
const FORMULAS: ReadonlyMap<string, string> = new Map([
  ['sinh', '(exp(a)-exp(-a))*.5'],
  ['cosh', '(exp(a)+exp(-a))*.5'],
  ['tanh', 'sign(a)*(1.-2./(exp(2.*min(abs(a),T(20.)))+1.))'],
  ['asinh', `sign(a)*(${BEYOND}+log(${NEAR}+sqrt(${NEAR}*${NEAR}+1.)))`],
  ['acosh', `${BEYOND}+log(${NEAR}+sqrt(${NEAR}+1.)*sqrt(${NEAR}-1.))`],
  ['atanh', 'log((1.+a)/(1.-a))*.5'],
]);

/** The formula that stands in for a built-in function, given the name of its operand's type; undefined if none does. */
export function formulaOf(name: string, type: string): string | undefined {
  return FORMULAS.get(name)?.replaceAll('T', type);
}
