import type { Shader, ShaderEntry } from '@triptych/core';
import { cached } from './cache.js';

/** A brace, the end of a statement, or a word with what marks it as a member, an attribute or a typed declaration. */
const TOKEN = /[{};]|([.@]\s*)?(\p{XID_Continue}+)(\s*:)?/gu;

const LINE_BREAK = /[\n\v\f\r\x85\u2028\u2029]/;
const DECLARES = ['fn', 'override', 'const', 'var', 'struct', 'alias'];

const mentions = /* @__PURE__ */ new WeakMap<Shader, Map<string, Set<string>>>();

/** Block comments nest. */
function withoutComments(wgsl: string): string {
  let kept = '';
  let depth = 0;
  for (let at = 0; at < wgsl.length; at++) {
    const pair = wgsl.slice(at, at + 2);
    if (pair === '/*' || (depth && pair === '*/')) {
      depth += pair === '/*' ? 1 : -1;
      kept += ' ';
      at++;
    } else if (!depth && pair === '//') {
      while (at + 1 < wgsl.length && !LINE_BREAK.test(wgsl[at + 1])) at++;
    } else if (!depth) kept += wgsl[at];
  }
  return kept;
}

/** For each declaration of a module, the names that it uses. */
function mentionsIn(wgsl: string): Map<string, Set<string>> {
  const all = new Map<string, Set<string>>();
  let [used, depth, awaitsName] = [new Set<string>(), 0, false];
  for (const [token, mark, word, colon] of withoutComments(wgsl).matchAll(TOKEN)) {
    if (mark) continue;
    if (!word) {
      depth += +(token === '{') - +(token === '}');
      if (!depth) used = new Set();
    } else if (!depth && DECLARES.includes(word)) awaitsName = true;
    else if (awaitsName && word !== 'private' && word !== 'uniform') {
      all.set(word, used);
      awaitsName = false;
    } else if (!colon) used.add(word);
  }
  return all;
}

/** The names that an entry uses, directly or through other declarations. Code that never runs counts too. */
export function namesReachedBy(entry: ShaderEntry, shader: Shader): Set<string> {
  const all = cached(mentions, shader, () => mentionsIn(shader.wgsl));
  const reached = new Set([entry.name]);
  for (const name of reached) for (const used of all.get(name) ?? []) reached.add(used);
  return reached;
}
