import {
  copyBuffer,
  copyBufferToTexture,
  copyTextureToBuffer,
  createBuffer,
  mapBuffer,
  readBuffer,
  reallocateBuffer,
  withMappedBuffer,
  writeBuffer,
} from '@triptych/core';
import { createUniforms } from '@triptych/wgsl';
import type { Case } from '../../case.js';
import { expectEqual } from '../../expect.js';
import { shows } from '../device/kit/pictures.js';
import { shading } from '../device/kit/shaders.js';
import { BLUE, cell, GREEN, painted, placeColor, quad, RED, texels, WHITE } from '../device/kit/shapes.js';
import { type DeviceCase, staged } from '../device/kit/stage.js';

const PATTERNS = (['stream', 'static', 'dynamic'] as const).flatMap((changes) =>
  (['draw', 'read', 'copy'] as const).map((use) => `${changes}-${use}` as const),
);

/** The bytes of the six vertices that paint a cell. */
const CELL_BYTES = 6 * 28;

function cellBytes(column: number, color = RED): Uint8Array {
  return new Uint8Array(Float32Array.from(painted(quad(cell(column)), color)).buffer);
}

const cases: DeviceCase[] = [
  {
    name: 'buffers: each of the nine patterns is written, drawn and read',
    async draw(stage) {
      const pipeline = stage.pipeline();
      for (const [i, pattern] of PATTERNS.entries()) {
        const buffer = stage.own(createBuffer(stage.device, { usage: 'vertex', size: 4 + CELL_BYTES, pattern }));
        writeBuffer(stage.device, buffer, 4, cellBytes(i));
        stage.pass([{ pipeline, vertexBuffers: [buffer], vertexOffsets: [4], count: 6 }]);
        expectEqual(await readBuffer(stage.device, buffer), [0, 0, 0, 0, ...cellBytes(i)], `the ${pattern} bytes`);
      }
    },
    check: shows(PATTERNS.map((_, i) => [cell(i), RED])),
  },
  {
    name: 'buffers: reallocation, mappings and copies reach the GPU',
    async draw(stage) {
      const { device } = stage;
      const pipeline = stage.pipeline();
      const small = createBuffer(device, { usage: 'vertex', data: cellBytes(0) });
      const buffer = stage.own(reallocateBuffer(device, small, { size: 4 * CELL_BYTES, keep: true }));
      const drawAll = () => stage.pass([{ pipeline, vertexBuffers: [buffer], count: 24 }]);
      const slot = (i: number) => ({ offset: i * CELL_BYTES, size: CELL_BYTES });

      const mapping = await mapBuffer(device, buffer, { access: 'write', invalidate: 'range', ...slot(1) });
      mapping.bytes.set(cellBytes(7));
      // Cell 7 stays black: a draw sees nothing of an open mapping.
      drawAll();
      mapping.bytes.set(cellBytes(1, GREEN));
      mapping.unmap();
      copyBuffer(device, stage.buffer('pixel-unpack', cellBytes(2, BLUE)), buffer, { to: 2 * CELL_BYTES });
      writeBuffer(device, buffer, 3 * CELL_BYTES, cellBytes(3, RED));
      await withMappedBuffer(device, buffer, { access: 'read-write', ...slot(3) }, (bytes) => {
        const floats = new Float32Array(bytes.buffer);
        for (let vertex = 0; vertex < 6; vertex++) floats.fill(floats[7 * vertex + 3], 7 * vertex + 4, 7 * vertex + 6);
      });
      await withMappedBuffer(device, buffer, { access: 'read', ...slot(1) }, (bytes) => {
        expectEqual(bytes, cellBytes(1, GREEN), 'the mapped bytes');
        bytes.fill(0);
      });
      drawAll();

      // Cell 6 stays black too: it goes with the rest of the buffer.
      writeBuffer(device, buffer, 0, cellBytes(6));
      await withMappedBuffer(device, buffer, { access: 'write', invalidate: 'buffer', ...slot(2) }, (bytes) =>
        bytes.set(cellBytes(4, GREEN)),
      );
      drawAll();
    },
    check: shows([RED, GREEN, BLUE, WHITE, GREEN].map((color, i) => [cell(i), color])),
  },
  {
    name: 'buffers: pixels are packed into one and unpacked from another, at offsets',
    async draw(stage) {
      const { device } = stage;
      const image = stage.image(16, 16, placeColor);
      const size = 3 + 5 * 7 * 4;
      const pack = stage.own(createBuffer(device, { usage: 'pixel-pack', size }));
      const unpack = stage.own(createBuffer(device, { usage: 'pixel-unpack', size }));
      const packed = copyTextureToBuffer(device, image, pack, {
        offset: 3,
        region: { x: 2, y: 4, width: 5, height: 7 },
      });
      stage.passInto(image, [], { clear: { color: [1, 1, 1, 1] } });
      const expected = texels(5, 7, (x, y) => placeColor(x + 2, y + 4));
      expectEqual(await readBuffer(device, pack, { offset: 3 }), expected, 'the packed bytes');
      await packed;
      copyBuffer(device, pack, unpack, { offset: 3, to: 1 });
      copyBufferToTexture(device, unpack, stage.color, { offset: 1, region: { x: 9, y: 20, width: 5, height: 7 } });
    },
    check: shows([[[9, 20, 5, 7], (x, y) => placeColor(x + 2, y + 4)]]),
  },
  {
    name: 'programs: uniforms set by name get their padding',
    draw(stage) {
      const shader = shading(
        'vec4f(look.mixer * look.tint + vec3f(look.lift, look.steps[1].y, f32(look.level)), 255.0) / 255.0',
        `struct Look { lift: f32, tint: vec3f, level: i32, mixer: mat3x3f, steps: array<vec4f, 2> }
         @group(0) @binding(0) var<uniform> look: Look;`,
      );
      const look = createUniforms(shader, 'look');
      const steps = Float32Array.of(1, 2, 3, 4, 5, 6, 7, 8);
      look.set({ lift: 3, tint: [10, 20, 30], level: -7, mixer: [0, 1, 0, 0, 0, 2, 3, 0, 0], steps });
      const bindGroups = [stage.bindGroup(shader, { look: stage.buffer('uniform', look.bytes) })];
      stage.pass([{ ...stage.box(cell(0), RED, { shader }), bindGroups }]);
    },
    check: shows([[cell(0), [3 * 30 + 3, 10 + 6, 2 * 20 - 7, 255]]]),
  },
];

/** Reading, mapping, reallocating and copying buffers, and filling one through reflection. */
export const bufferCases: readonly Case[] = cases.map(staged);
