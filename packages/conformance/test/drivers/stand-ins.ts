// Browsers and drivers that we cannot run, as changes to the one that we can. Each lasts for one test.
import { onTestFinished } from 'vitest';

/** Puts `replacement` in the place of a method of a class. It is given the original, and then the arguments. */
export function replace({ prototype }, name, replacement) {
  const original = prototype[name];
  prototype[name] = function (...parameters) {
    return replacement.call(this, original.bind(this), ...parameters);
  };
  onTestFinished(() => {
    prototype[name] = original;
  });
}

const CONTEXTS = [WebGLRenderingContext, WebGL2RenderingContext];

/** The module-scope names that an entry reaches, found from the text alone. */
function namesReached(code, entry) {
  const functions = new Map(code.split(/\bfn\s+/).map((text) => [/^\w+/.exec(text)?.[0], bodyOf(text)]));
  const reached = new Set([entry]);
  for (const name of reached) for (const word of functions.get(name)?.match(/\w+/g) ?? []) reached.add(word);
  return reached;
}

function bodyOf(text) {
  for (let end = text.indexOf('{') + 1, depth = 1; end && end < text.length; end++) {
    depth += { '{': 1, '}': -1 }[text[end]] ?? 0;
    if (!depth) return text.slice(0, end);
  }
  return '';
}

/** Makes the pipelines for which `isSpoilt` holds draw nothing, without an error. */
export function spoilPipelines(isSpoilt) {
  replace(GPUDevice, 'createRenderPipeline', (create, descriptor) =>
    create(isSpoilt(descriptor) ? { ...descriptor, multisample: { ...descriptor.multisample, mask: 0 } } : descriptor),
  );
}

/** Safari 26: an override that a stage does not use spoils its pipeline, and no event tells of any error. */
export function safari() {
  const codes = new WeakMap();
  replace(GPUDevice, 'createShaderModule', (create, descriptor) => {
    const module = create(descriptor);
    codes.set(module, descriptor.code);
    return module;
  });
  spoilPipelines(({ vertex, fragment }) =>
    [vertex, fragment].some(({ module, entryPoint, constants = {} }) => {
      const reached = namesReached(codes.get(module), entryPoint);
      return Object.keys(constants).some((name) => !reached.has(name));
    }),
  );
  replace(GPUAdapter, 'requestDevice', async (request, descriptor) => {
    const device = await request(descriptor);
    device.addEventListener('uncapturederror', (event) => event.stopImmediatePropagation());
    return device;
  });
}

const DECLARATION = /(?<=^|[;{}\n])(?!return|invariant|else)(\w+) (\w+)(?:\[(\d+)\])?;/g;

/** GLSL that fills a variable with sevens. */
function rubbish(type, name, count, structs) {
  if (count) return Array.from({ length: count }, (_, i) => rubbish(type, `${name}[${i}]`, 0, structs)).join('');
  const members = structs.get(type);
  if (!members) return `${name}=${type}(7);`;
  return members.map(([, inner, member, length]) => rubbish(inner, `${name}.${member}`, +length, structs)).join('');
}

/** Adreno: a variable that is declared with no value holds rubbish. */
export function adreno() {
  for (const context of CONTEXTS) {
    replace(context, 'shaderSource', (setSource, shader, source) => {
      const bodies = [...source.matchAll(/struct (\w+)\{(.*?)\}/g)];
      const structs = new Map(bodies.map(([, name, body]) => [name, [...body.matchAll(DECLARATION)]]));
      let fills = '';
      const filled = source.replace(DECLARATION, (whole, type, name, count, offset) => {
        const before = source.slice(0, offset);
        if (/struct \w+\{[^}]*$/.test(before)) return whole;
        if (before.split('{').length > before.split('}').length) return whole + rubbish(type, name, +count, structs);
        // A global is filled by `main`, if the preprocessor keeps it.
        fills += `\n#ifdef HAS_${name}\n${rubbish(type, name, +count, structs)}\n#endif\n`;
        return `${whole}\n#define HAS_${name}\n`;
      });
      setSource(shader, filled.replaceAll('void main(){', `void main(){${fills}`));
    });
  }
}

/** Has WebGL call its driver `name`. */
export function nameAdapter(name) {
  for (const context of CONTEXTS) {
    replace(context, 'getParameter', function (ask, what) {
      return what === this.RENDERER ? name : ask(what);
    });
  }
}

/**
 * WEBGL_provoking_vertex. While it is set to the first corner, this turns each triangle itself; it knows only lists of
 * them, with 16-bit indices or none. Returns the conventions that have been set.
 */
export function provokingVertex() {
  const conventions = [];
  const extension = {
    FIRST_VERTEX_CONVENTION_WEBGL: 0x8e4d,
    LAST_VERTEX_CONVENTION_WEBGL: 0x8e4e,
    provokingVertexWEBGL: (convention) => conventions.push(convention),
  };
  const isFirst = () => conventions.at(-1) === extension.FIRST_VERTEX_CONVENTION_WEBGL;
  replace(WebGL2RenderingContext, 'getExtension', (get, name) =>
    name === 'WEBGL_provoking_vertex' ? extension : get(name),
  );
  const { drawElements } = WebGL2RenderingContext.prototype;
  function drawTurned(gl, mode, indices) {
    const [bound, turned] = [gl.getParameter(gl.ELEMENT_ARRAY_BUFFER_BINDING), gl.createBuffer()];
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, turned);
    gl.bufferData(
      gl.ELEMENT_ARRAY_BUFFER,
      indices.map((_, i) => indices[i - (i % 3) + ((i + 1) % 3)]),
      gl.STREAM_DRAW,
    );
    drawElements.call(gl, mode, indices.length, gl.UNSIGNED_SHORT, 0);
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, bound);
    gl.deleteBuffer(turned);
  }
  replace(WebGL2RenderingContext, 'drawArrays', function (draw, mode, first, count) {
    if (isFirst())
      drawTurned(
        this,
        mode,
        Uint16Array.from({ length: count }, (_, i) => first + i),
      );
    else draw(mode, first, count);
  });
  replace(WebGL2RenderingContext, 'drawElements', function (draw, mode, count, type, offset) {
    if (!isFirst()) return draw(mode, count, type, offset);
    const indices = new Uint16Array(count);
    this.getBufferSubData(this.ELEMENT_ARRAY_BUFFER, offset, indices);
    drawTurned(this, mode, indices);
  });
  return conventions;
}
