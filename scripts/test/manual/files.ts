// The small files that the manual's examples read.

const text = (...lines: readonly unknown[]) => new TextEncoder().encode(`${lines.join('\n')}\n`);

const [NI, NJ, NK] = [5, 9, 14];
const nodes = Array.from({ length: NI * NJ * NK }, (_, node) => node);
const header = [1, `${NI} ${NJ} ${NK}`];

/** A box of one block. */
export const plot3d = text(
  ...header,
  ...nodes.map((node) => node % NI),
  ...nodes.map((node) => Math.floor(node / NI) % NJ),
  ...nodes.map((node) => Math.floor(node / NI / NJ)),
);

/** A flow in that box. */
export const solution = text(
  ...header,
  '0.8 0.0 1000000.0 0.0',
  ...[1, 0.5, 0, 0, 2.5].flatMap((value) => nodes.map((node) => value + node / 1000)),
);

/** A cube of one cell. */
export const gridPro = text('2 2 2', ...nodes.slice(0, 8).map((node) => `${node >> 2} ${(node >> 1) & 1} ${node & 1}`));

/** One DXT1 block. */
export const whiteDds = new Uint32Array(34);
whiteDds.set([0x20534444, 124, 0x1007, 4, 4]);
whiteDds.set([32, 4, 0x31545844], 19);
whiteDds.set([0x1000, 0, 0, 0, 0, 0xffffffff], 27);
