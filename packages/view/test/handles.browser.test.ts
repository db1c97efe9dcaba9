import { expect, test } from 'vitest';
import { MoveHandle, Ruler, SectionHandle, ViewCube } from '../src/index.js';
import { close, controlled, square } from './mounting.js';

/** A view of 120 by 80 in which one unit is 20 pixels, with a handle whose events are logged. */
async function holding(handle, camera = { projection: 'orthographic', height: 4 }, options = {}) {
  const all = await controlled([square()], options);
  all.scene.update({ overlays: [handle] });
  all.camera.update(camera);
  all.view.flush();
  const log = [];
  for (const name of ['start', 'move', 'end', 'cancel']) handle.on(name, () => log.push(name));
  return { ...all, log };
}

test.each([
  ['an arrow', [82, 40], [102, 10], {}, [1, 0, 0]],
  ['a square', [71, 29], [61, 9], {}, [-0.5, 1, 0]],
  ['an arrow, onto the grid', [60, 18], [75, 5], { snapDistance: 0.3 }, [0, 0.6, 0]],
])('%s moves the handle with the pointer, and the camera stays', async (_, from, to, options, position) => {
  const handle = new MoveHandle({ length: 30, ...options });
  const { drag, camera, log } = await holding(handle);
  const before = camera.options;
  await drag(from, to);
  expect(handle.pose.position).toEqual(close(position));
  expect(log).toEqual(['start', 'move', 'end']);
  expect(camera.options).toBe(before);
});

test('in perspective, the point of an arrow that was taken stays under the pointer', async () => {
  const handle = new MoveHandle({ length: 30, parts: ['arrows'] });
  const { drag, shown } = await holding(handle, { eye: [3, 2, 4] });
  await drag(shown([0.8, 0, 0]), shown([1.9, 0, 0]));
  expect(handle.pose.position).toEqual(close([1.1, 0, 0]));
});

test('a ring turns it by snapped angles, by a finger too, and Escape puts it back', async () => {
  const handle = new MoveHandle({ length: 30, parts: ['rings'], snapAngle: 15 });
  const { send, key, log } = await holding(handle);
  const finger = { pointerType: 'touch' };
  await send('pointerdown', [90, 10], finger);
  await send('pointermove', [33, 10], finger);
  expect(handle.pose.transform).toEqual(close([0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1]));
  await key('Escape');
  expect(handle.options.axes).toEqual(new MoveHandle().options.axes);
  expect(log).toEqual(['start', 'move', 'cancel']);
});

test('a ring that is seen edge on turns its near side with the pointer', async () => {
  const handle = new MoveHandle({ length: 30, parts: ['rings'] });
  const { drag } = await holding(handle);
  await drag([70, 40], [70 + 6 * Math.PI, 40]);
  expect(handle.pose.axes[2]).toEqual(close([0.5, 0, Math.sqrt(0.75)]));
});

test('Space goes from grip to grip and back to the camera, and arrows work the one that it is at', async () => {
  const handle = new SectionHandle({ normal: [-2, 0, 0], snapDistance: 0.1, snapAngle: 90 });
  const { key, camera, view, log } = await holding(handle);
  await key(' ');
  expect(view.surface.querySelector('output').textContent).toBe('Slide the section');
  for (let i = 0; i < 3; i++) await key('ArrowRight');
  expect(handle.section.plane).toEqual([-1, 0, 0, 0.3]);
  expect(log.filter((name) => name === 'end')).toHaveLength(3);
  await key(' ');
  await key('ArrowUp');
  expect(Math.abs(handle.section.normal[2])).toBe(1);
  expect(camera.eye).toEqual([0, 0, 5]);
  await key('Escape');
  await key('ArrowUp');
  expect(camera.eye[1]).toBeLessThan(0);
});

test('a ruler snaps to vertices, then edges, then the surface, and takes the clicks', async () => {
  const ruler = new Ruler({ measure: 'angle' });
  const clicks = [];
  const { drag, key } = await holding(ruler, undefined, { onClick: (at) => clicks.push(at) });
  for (const at of [
    [78, 23],
    [5, 5],
    [43, 30],
    [50, 50],
  ])
    await drag(at, at);
  expect(ruler.measurement.points).toEqual([[1, 1, 0], close([-1, 0.5, 0]), close([-0.5, -0.5, 0])]);
  await drag([40, 30], [42, 18]);
  await drag([50, 50], [39, 58]);
  expect(ruler.measurement.value).toBeCloseTo(90);
  ruler.update({ measure: 'distance' });
  expect([ruler.measurement.value, clicks]).toEqual([2, []]);
  await key(' ');
  await key('Enter');
  expect(ruler.measurement).toEqual({ points: [close([0, 0, 0])], value: null });
});

test('a view cube looks from the face, edge or corner that is clicked, and orbits when dragged', async () => {
  const cube = new ViewCube({ length: 40, corner: 'top-left', margin: [0, 0] });
  const { drag, camera, log } = await holding(cube);
  const step = 5 / Math.sqrt(3);
  await drag([52, 18], [52, 18]);
  expect(camera.eye).toEqual(close([step, step, step]));
  await drag([35, 18], [35, 18]);
  expect(camera.eye).toEqual(close([0, 5, 0]));
  await drag([35, 35], [35, 35 - 112.5]);
  expect(camera.eye).toEqual(close([0, 0, 5]));
  expect(log.filter((name) => name === 'end')).toHaveLength(3);
});

test('a handle that is hidden, or of another layer, leaves the drag to the camera', async () => {
  for (const options of [{ visible: false }, { layer: 'tools' }]) {
    const { drag, camera, view, log } = await holding(new MoveHandle({ length: 30, ...options }));
    view.update({ layers: ['default'] });
    await drag([82, 40], [102, 40]);
    expect([log, camera.eye[0] < 0]).toEqual([[], true]);
  }
});

test('a fit in a hidden element takes effect when it gets its size', async () => {
  const { element, view, controls, shown } = await controlled([
    square({ positions: [-4, -1, 0, 4, -1, 0, 4, 1, 0, -4, 1, 0] }),
  ]);
  const resized = () => new Promise((resolve) => view.on('resize', resolve));
  element.style.display = 'none';
  await resized();
  await new Promise(requestAnimationFrame);
  controls.fit();
  Object.assign(element.style, { display: '', width: '210px' });
  await resized();
  expect(shown([4, 0, 0])).toEqual(close([205, 40]));
});
