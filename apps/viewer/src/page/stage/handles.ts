import { effect } from '@preact/signals';
import type { Vector } from '@triptych/core';
import type { Exhibit } from '@triptych/staging/internal';
import { type HandleEvents, MoveHandle, SectionHandle } from '@triptych/view';
import type { Project } from '../state/project.js';
import { tool } from './tools.js';

/** What all of the library's handles have. */
interface Followed<Value> {
  on(name: keyof HandleEvents<Value>, listener: (value: Value) => void): void;
}

/** Shows the handles of the chosen exhibit, and puts what they and the ruler do into the review. Returns the way to stop. */
export function showHandles(project: Project): () => void {
  const { scene, ruler } = project.opened.presenter;
  const plane = new SectionHandle({ length: 64 });
  const points = [0, 1].map(() => new MoveHandle({ length: 56, parts: ['arrows', 'squares'] }));
  scene.update({ overlays: [...scene.options.overlays, plane, ...points] });

  const chosen = () => project.review.exhibits.find(({ id, visible }) => visible && id === project.chosen.value);
  const follow = <Value>(handle: Followed<Value>, apply: (value: Value) => void) => {
    handle.on('start', () => project.history.begin());
    handle.on('move', apply);
    handle.on('end', () => project.history.end());
    handle.on('cancel', () => project.history.end(true));
  };
  const change = (changes: Partial<Exhibit>) => {
    const exhibit = chosen();
    if (exhibit) project.changeExhibit(exhibit, changes);
  };
  follow<SectionHandle['section']>(plane, ({ position, normal }) => change({ position, normal }));
  for (const [index, handle] of points.entries()) {
    const keyOf = () => (chosen()?.kind === 'probe' ? ['from', 'to'][index] : 'position');
    follow<MoveHandle['pose']>(handle, ({ position }) => change({ [keyOf()]: position }));
  }
  follow<typeof ruler.measurement>(ruler, ({ points }) =>
    project.change({ ruler: { ...project.review.ruler, points } }),
  );

  return effect(() => {
    ruler.update({ placing: tool.value === 'ruler' });
    const exhibit = tool.value === 'move' ? chosen() : undefined;
    const hasPlane = exhibit && 'normal' in exhibit && (exhibit.kind === 'slice' || exhibit.onPlane);
    const isPlaced = hasPlane && Math.hypot(...exhibit.normal) > 0;
    plane.update(isPlaced ? { visible: true, position: exhibit.position, normal: exhibit.normal } : { visible: false });
    const places = pointsOf(exhibit);
    for (const [index, handle] of points.entries())
      handle.update({ visible: !!places[index], position: places[index] });
  });
}

function pointsOf(exhibit: Exhibit | undefined): Vector[] {
  if (exhibit?.kind === 'probe') return [exhibit.from, exhibit.to];
  return exhibit?.kind === 'streamlines' ? [exhibit.position] : [];
}
