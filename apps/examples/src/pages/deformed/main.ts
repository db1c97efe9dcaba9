import { Camera, ColorMap, RenderableEntity, Scene } from '@triptych/core';
import { AxesBox, Controls, Legend } from '@triptych/view';
import { createSurfaceShader } from '@triptych/wgsl';
import { mountExample } from '../../page.js';
import { sheetOf } from '../../shapes.js';

/** The deflection is drawn at up to so many metres for each millimetre. */
const SCALE = 0.2;

const shader = createSurfaceShader(
  `struct Uniforms { scale: f32 }

   fn surfacePosition(surface: Surface, uniforms: Uniforms) -> vec3f {
     return surface.position + surface.normal * surface.scalar * uniforms.scale;
   }`,
  { reach: SCALE },
);

const plate = sheetOf(30, 20, (u, v) => [3 * u, 2 * v, 0]);
const scalars = Array.from({ length: plate.positions.length / 3 }, (_, node) => {
  const [u, v] = plate.textureCoordinates.slice(2 * node);
  return Math.sin(3 * Math.PI * u) * Math.sin(2 * Math.PI * v);
});
const colorMap = new ColorMap({ colors: 'blue-red', range: [-1, 1] });
const scene = new Scene({
  camera: new Camera({ eye: [-2, -4, 2.5], up: [0, 0, 1], fov: 25 }),
  background: [1, 1, 1],
  overlays: [
    new AxesBox({ names: ['x (m)', 'y (m)', 'z'] }),
    new Legend({ colorMap, title: 'Deflection (mm)', orientation: 'horizontal', corner: 'top-left', format: '%.1f' }),
  ],
});
scene.add(
  new RenderableEntity({
    ...plate,
    scalars,
    colorMap,
    shader,
    lighting: false,
    edges: { color: [0.2, 0.2, 0.2], width: 0.6 },
  }),
);

const view = mountExample(scene);
new Controls(view).fit();
view.on('frame', () => shader.update({ uniforms: { scale: SCALE * Math.cos(performance.now() / 400) } }));
