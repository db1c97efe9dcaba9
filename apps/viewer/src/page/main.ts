// The page: one scene, drawn by three renderers.
import { webgl1 } from '@triptych/backend-webgl1';
import { webgl2 } from '@triptych/backend-webgl2';
import { webgpu } from '@triptych/backend-webgpu';
import { Scene, type SceneOptions } from '@triptych/core';
import { messageOf } from '@triptych/core/internal';
import { summarize, toEntities } from '@triptych/formats';
import { counted, find } from './dom.js';
import { onDemand } from './frames.js';
import { listenForGestures } from './gestures.js';
import { Navigation } from './navigation.js';
import { Panel } from './panel.js';
import { loadSubject, type Subject } from './subject.js';
import { showVerdict } from './verdict.js';

const BACKENDS = [
  { title: 'WebGL1', subtitle: 'fixed function, emulated', provider: webgl1() },
  { title: 'WebGL2', subtitle: 'vertex arrays and uniform blocks', provider: webgl2() },
  { title: 'WebGPU', subtitle: 'pipelines and render bundles', provider: webgpu() },
];

/** Soft and bright, so that grid lines show on faces that turn away. */
const LIGHTING: SceneOptions = {
  ambient: [0.5, 0.5, 0.5],
  lights: [{ type: 'directional', direction: [-0.2, -0.5, -1], color: [0.62, 0.62, 0.62], space: 'camera' }],
};

function introduce({ name, dataset }: Subject): void {
  const { blocks, points } = summarize(dataset);
  document.title = `${name} · Triptych`;
  find('#name').textContent = name;
  find('#facts').textContent = `${counted(blocks.length, 'block')}, ${counted(points, 'point')}`;
}

function showProblem(error: unknown): void {
  find('#facts').textContent = '';
  find('#problem').textContent = messageOf(error);
}

/** The stylesheet owns the colours, light and dark. */
function stageColor(): number[] {
  const channels = getComputedStyle(find('figure')).backgroundColor.match(/[\d.]+/g) ?? [];
  return channels.slice(0, 3).map((channel) => Number(channel) / 255);
}

async function show(subject: Subject): Promise<void> {
  introduce(subject);
  const scene = new Scene(LIGHTING);
  for (const entity of toEntities(subject.dataset)) scene.add(entity);
  const panels = BACKENDS.map(({ title, subtitle }) => new Panel(title, subtitle));

  const redraw = onDemand(async () => {
    // One measure for all, since layout may round the three apart.
    const size = panels[0].stage.getBoundingClientRect();
    if (size.width < 1 || size.height < 1) return;
    navigation.frame(size.width / size.height);
    const pictures = await Promise.all(panels.map((panel) => panel.draw(scene, size)));
    showVerdict(pictures.flatMap((picture, index) => (picture ? [{ title: panels[index].title, picture }] : [])));
  }, showProblem);
  const navigation = new Navigation(scene, redraw);
  await Promise.all(panels.map((panel, index) => panel.start(BACKENDS[index].provider, redraw)));

  const followTheme = () => {
    scene.update({ background: stageColor() });
    redraw();
  };
  followTheme();
  matchMedia('(prefers-color-scheme: dark)').addEventListener('change', followTheme);
  new ResizeObserver(redraw).observe(panels[0].stage);
  for (const { canvas } of panels) listenForGestures(canvas, navigation);
}

loadSubject().then(show).catch(showProblem);
