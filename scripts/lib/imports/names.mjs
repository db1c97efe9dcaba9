// The kinds of name that a package can be denied.
import fs from 'node:fs';
import { createRequire } from 'node:module';

const GPU = /^(WebGL|GPU[A-Z]|(WEBGL|OES|EXT|ANGLE|KHR|OVR)_|GL[a-z]+$)/;
const NODE = new Set(['process', 'Buffer', 'require', 'global', 'setImmediate', '__dirname', '__filename', 'NodeJS']);
const SCENE = new Set(['Scene', 'Camera', 'RenderableEntity', 'EntitySource', 'Renderer', 'createRenderer']);

/** TypeScript declares these with the DOM, but Node and workers have them too. Node's `Worker` is in a module. */
const PORTABLE = new Set(
  `AbortController AbortSignal Blob BufferSource CompressionStream DecompressionStream DOMException MessageChannel
  ReadableStream Response TextDecoder TextDecoderStream TextEncoder TransformStream URL WebAssembly Worker WritableStream
  atob btoa clearTimeout console performance queueMicrotask setTimeout structuredClone`.split(/\s+/),
);

let domNames;

function isDomName(name) {
  if (!domNames) {
    const library = fs.readFileSync(createRequire(import.meta.url).resolve('typescript/lib/lib.dom.d.ts'), 'utf8');
    const declarations = library.matchAll(/^(?:interface|type|declare (?:var|const|function|namespace)) (\w+)/gm);
    domNames = new Set(Array.from(declarations, (match) => match[1]));
  }
  return domNames.has(name) && !PORTABLE.has(name);
}

/** For each kind: whether it is a global or an import from core, how to tell one, and how messages call it. */
export const NAME_KINDS = {
  gpu: { among: 'globals', matches: (name) => GPU.test(name), what: 'WebGL or WebGPU' },
  dom: { among: 'globals', matches: isDomName, what: 'the DOM' },
  node: { among: 'globals', matches: (name) => NODE.has(name), what: 'Node' },
  scene: { among: 'coreNames', matches: (name) => SCENE.has(name), what: 'the layers above the device' },
};
