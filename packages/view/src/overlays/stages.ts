import { Camera, type OverlayView, RenderableEntity, Scene } from '@triptych/core';
import { wakers } from '@triptych/core/internal';
import { Atlas } from '../text/atlas.js';
import { Sheet } from './sheet.js';

/** An overlay's scene for one view, with what it was last painted from. */
interface Stage {
  readonly scene: Scene;
  readonly pixelRatio: number;
  readonly atlas: Atlas;
  /** The atlas is started afresh past this area, to shed the glyphs of text that is long gone. */
  readonly areaLimit: number;
  readonly inputs: readonly unknown[];
}

/** The views that an overlay can be in at once before it paints some of them again on each frame. */
const MOST_STAGES = 16;

/** Painting is part of a frame, and must not ask for another. */
function withoutWaking(act: () => void): void {
  const waiting = [...wakers];
  wakers.clear();
  try {
    act();
  } finally {
    for (const wake of waiting) wakers.add(wake);
  }
}

function show(scene: Scene, sheet: Sheet, { viewport: { width, height } }: OverlayView): void {
  const [x, y] = [width / 2, -height / 2];
  scene.camera.update({ height, eye: [x, y, 0], target: [x, y, -1] });
  const [present, wanted] = [scene.entities, sheet.entities()];
  scene.remove(...present.slice(wanted.length));
  wanted.forEach((options, i) => {
    if (present[i]) present[i].update(options);
    else scene.add(new RenderableEntity(options));
  });
}

function createScene(): Scene {
  return new Scene({ camera: new Camera({ projection: 'orthographic', near: 0, far: 1 }), transparencyLayers: 1 });
}

/** The scenes of one overlay: one for each viewport, so that views do not undo each other's. */
export class Stages {
  /** The least recently used comes first. */
  readonly #stages = new Map<string, Stage>();

  /** The view's scene. `paint` is called only if one of `inputs` is not the same as last time. */
  sceneFor(view: OverlayView, inputs: readonly unknown[], paint: (sheet: Sheet) => void): Scene | null {
    const { viewport, pixelRatio } = view;
    const key = [viewport.x, viewport.y, viewport.width, viewport.height, pixelRatio].join();
    const stages = this.#stages;
    const known = stages.get(key);
    const [oldest] = stages.size < MOST_STAGES ? [] : stages.keys();
    const reused = known ?? stages.get(oldest);
    stages.delete(known ? key : oldest);
    if (known?.inputs.every((input, i) => input === inputs[i])) stages.set(key, known);
    else {
      const donor = known ?? [...stages.values()].findLast((each) => each.pixelRatio === pixelRatio);
      const kept = donor && donor.atlas.area <= donor.areaLimit ? donor : undefined;
      const atlas = kept?.atlas ?? new Atlas();
      const sheet = new Sheet(atlas);
      paint(sheet);
      withoutWaking(() => {
        const scene = reused?.scene ?? createScene();
        show(scene, sheet, view);
        stages.set(key, { scene, pixelRatio, atlas, areaLimit: kept?.areaLimit ?? 4 * atlas.area + 2 ** 20, inputs });
      });
    }
    const scene = stages.get(key)?.scene;
    return scene?.entities.length ? scene : null;
  }
}
