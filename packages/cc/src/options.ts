import type { BackendProvider, Renderer } from '@triptych/core';
import { check, refuse } from '@triptych/core/internal';

/** Where and how a compiled program runs. */
export interface ProgramOptions {
  /** The program's first window. It keeps its size, which the program is told. */
  readonly canvas?: HTMLCanvasElement;
  /** In place of `canvas`: the first window draws into this renderer's frame. It is not disposed of. */
  readonly renderer?: Renderer;
  /** Where other windows are put. Default: the page's body. */
  readonly container?: HTMLElement;
  /** In order of preference. Default: WebGPU, WebGL2, WebGL1. */
  readonly backends?: readonly BackendProvider[];
  /** What `main` is given after the program's name. */
  readonly args?: readonly string[];
  /** What `triptychCall` can call, by name. Each is given a copy of the bytes. The program waits for a promise. */
  readonly routines?: Readonly<Record<string, (data: ArrayBuffer) => unknown>>;
  /** Takes each line of standard output. Default: `console.log`. */
  readonly print?: (line: string) => void;
  /** Takes each line of standard error, and the reason for each kind of OpenGL error. Default: `console.warn`. */
  readonly warn?: (line: string) => void;
  /** The address of the `.wasm` or `.data` file that has this name. */
  readonly locateFile?: (name: string) => string;
}

const having = (member: string, wanted: string) => check.satisfying(wanted, (value) => member in Object(value));

/** Refuses what is no options of a program. */
export function checkOptions(options: ProgramOptions): void {
  check.options<ProgramOptions>({
    canvas: check.instanceOf(HTMLCanvasElement, 'a canvas element'),
    renderer: having('device', 'what createRenderer resolves to'),
    container: check.instanceOf(HTMLElement, 'an element'),
    backends: check.listOf(having('start', 'what a function such as webgl2() returns')),
    args: check.listOf(check.text),
    routines: check.satisfying('an object of functions', (value) =>
      Object.values(value ?? [0]).every((each) => typeof each === 'function'),
    ),
    print: check.callable,
    warn: check.callable,
    locateFile: check.callable,
  })(options, 'start');
  if (options.canvas && options.renderer) refuse('mismatch', 'start takes a canvas or a renderer, not both');
}
