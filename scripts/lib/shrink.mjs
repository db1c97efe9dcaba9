// What the build does for the size of an app's bundle, so that the source need not.
import path from 'node:path';
import { transform } from 'esbuild';
import ts from 'typescript';
import { shortNames } from './internal-names.mjs';
import { readPlatform } from './platform.mjs';
import { root } from './workspace.mjs';

const folderOf = (name) => path.join(root, 'packages', name);
/** The packages that come near the size limit. */
const PUBLIC = ['core', 'backend-webgl1', 'backend-webgl2'].map(folderOf);
/** Only those may import this, as `imports/house.mjs` sees to. */
const SEALED = [folderOf('webgl-common')];
/** EXT_clip_control, which TypeScript does not declare. */
const CLIP_CONTROL = {
  LOWER_LEFT_EXT: 0x8ca1,
  UPPER_LEFT_EXT: 0x8ca2,
  NEGATIVE_ONE_TO_ONE_EXT: 0x935e,
  ZERO_TO_ONE_EXT: 0x935f,
};

/** Gives a stand-in for esbuild's `transform`, which also takes the module's path and returns only the code. */
export function createShrinker() {
  const platform = readPlatform();
  const constants = webglConstants(platform);
  const mangleCache = shortNames(PUBLIC, SEALED, platform);
  const mangleProps = new RegExp(`^(${Object.keys(mangleCache).join('|')})$`);
  return async (file, source, options) => {
    if (![...PUBLIC, ...SEALED].some((folder) => file.startsWith(folder + path.sep)))
      return (await transform(source, options)).code;
    const { text, define } = withoutNamedNumbers(inlineConstants(source, constants));
    const { code } = await transform(text, { ...options, define, mangleCache, mangleProps });
    return withArrows(code);
  };
}

/** The value of each constant of WebGL and its extensions, by name. */
function webglConstants({ browser }) {
  const interfaces = browser.match(/^interface (WebGL2?RenderingContextBase|(WEBGL|EXT|OES)_\w+) \{.*?^\}/gms);
  const constants = interfaces.join('').matchAll(/readonly ([A-Z]\w+): (0x\w+|\d+);/g);
  return new Map([
    ...Object.entries(CLIP_CONTROL),
    ...Array.from(constants, ([, name, value]) => [name, Number(value)]),
  ]);
}

/** Writes the number for `gl.NAME`, and for `extension.NAME_EXT` and its like. */
export function inlineConstants(text, constants) {
  const use = /(?<![\w.#])(?:(?:this\.#)?gl|\w+(?=\.[A-Z_\d]+_(?:EXT|IMG|OES|WEBGL)\b))\.([A-Z]\w+)/g;
  return text.replace(use, (whole, name) => constants.get(name) ?? whole);
}

/** Takes out a module's own `const NAME = NUMBER`, for esbuild to write the number wherever the name is then unbound. */
export function withoutNamedNumbers(source) {
  const define = {};
  const text = source.replace(/^const ([A-Z][A-Z_\d]*) = (-?\d[\d._e-]*);$/gm, (whole, name, number) => {
    if (new RegExp(`^export \\{[^}]*\\b${name}\\b`, 'm').test(source)) return whole;
    define[name] = number.replaceAll('_', '');
    return '';
  });
  return { text, define };
}

/** Turns a module's plain functions into arrows, which minify better. They move to the top, as hoisting had them. */
export function withArrows(code) {
  const { statements } = ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest, true);
  const isPlain = (node) =>
    ts.isFunctionDeclaration(node) && !node.asteriskToken && !/\b(this|arguments|new\.target)\b/.test(node.getText());
  const arrowOf = ({ name, modifiers, parameters, body }) => {
    const head = `${modifiers ? 'async ' : ''}(${parameters.map((each) => each.getText()).join(', ')})`;
    return `\nconst ${name.text} = ${head} => ${body.getText()};`;
  };
  const textOf = (node) => `\n${node.getFullText().trim()}`;
  const imports = statements.filter(ts.isImportDeclaration).map(textOf);
  const rest = statements.filter((node) => !ts.isImportDeclaration(node) && !isPlain(node)).map(textOf);
  return `${[...imports, ...statements.filter(isPlain).map(arrowOf), ...rest].join('').trimStart()}\n`;
}
