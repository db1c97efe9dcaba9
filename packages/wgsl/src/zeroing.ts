import type { Token } from './syntax/lexer.js';
import type { Module } from './syntax/tree.js';

/**
 * `source`, with `= Type()` after each `var` that has no first value and may be in a loop. WGSL zeroes such a variable
 * on every turn, and so does WebGL, but Chromium's WebGPU on Vulkan does it only once. No line moves.
 */
export function withExplicitZeros(source: string, module: Module): string {
  let result = '';
  let copied = 0;
  for (const tokens of module.values()) {
    const firstLoop = tokens.findIndex(({ text }) => text === 'for' || text === 'while' || text === 'loop');
    let declaration: Token[] | undefined;
    for (const token of firstLoop < 0 ? [] : tokens.slice(firstLoop)) {
      if (token.text === 'var') declaration = [];
      else if (token.text === '=') declaration = undefined;
      else if (token.text !== ';') declaration?.push(token);
      else if (declaration) {
        const type = declaration.slice(declaration.findIndex(({ text }) => text === ':') + 1);
        result += `${source.slice(copied, token.offset)} = ${type.map(({ text }) => text).join(' ')}()`;
        copied = token.offset;
        declaration = undefined;
      }
    }
  }
  return result + source.slice(copied);
}
