import { Camera, RenderableEntity, Scene } from '@triptych/core';
import { Backdrop, Controls } from '@triptych/view';
import { createSurfaceShader } from '@triptych/wgsl';
import { mountExample } from '../../page.js';
import { sheetOf } from '../../shapes.js';

const shader = createSurfaceShader(
  `struct Uniforms { stripes: f32 }

   fn surfaceColor(surface: Surface, uniforms: Uniforms) -> vec4f {
     let mirrored = reflect(-surface.toViewer, surface.normal);
     let wave = sin(uniforms.stripes * mirrored.x);
     return vec4f(vec3f(mix(0.1, 0.95, smoothstep(-0.2, 0.2, wave))), 1);
   }`,
  { uniforms: { stripes: 24 } },
);

/** A crowned panel whose right half bends more tightly than its left. */
const panel = sheetOf(96, 64, (u, v) => {
  const [x, y] = [3 * u - 1.5, 2 * v - 1];
  return [x, y, -(x > 0 ? 0.28 : 0.08) * x * x - 0.25 * y * y];
});

const scene = new Scene({ camera: new Camera({ eye: [1, -3, 3], up: [0, 0, 1] }), overlays: [new Backdrop()] });
scene.add(new RenderableEntity({ ...panel, shader, lighting: false }));
new Controls(mountExample(scene)).fit();
