// The one routine of editor.cpp that has been ported. The program and the scene draw into one frame.
import { Camera, createRenderer, RenderableEntity, Scene } from 'triptych';
import { webgl1 } from 'triptych/webgl1';
import { webgl2 } from 'triptych/webgl2';
import { webgpu } from 'triptych/webgpu';
import { start } from './editor.mjs';

const canvas = document.querySelector('canvas');
const renderer = await createRenderer({ canvas, backends: [webgpu(), webgl2(), webgl1()] });
const camera = new Camera({ projection: 'orthographic', eye: [0, 0, 2], near: 1, far: 3 });
const corners = new RenderableEntity({ primitive: 'points', positions: [], pointSize: 12 });
const scene = new Scene({ camera });
scene.add(corners);

function drawCorners(bytes) {
  const [height, selected, ...positions] = new Float64Array(bytes);
  const colorOf = (corner) => [1, corner === selected ? 0 : 1, 0];
  const colors = Array.from({ length: positions.length / 3 }, (_, corner) => colorOf(corner)).flat();
  camera.update({ height });
  corners.update({ positions, colors, colorSchema: 'per-vertex' });
  renderer.render(scene, { clear: false, present: false });
}

await start({ renderer, routines: { drawCorners } });
