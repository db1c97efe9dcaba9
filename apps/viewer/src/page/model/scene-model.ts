import type { RenderableEntity, Scene } from '@triptych/core';
import { Axes } from '@triptych/view';
import { counted } from '../words.js';
import { hasFaces, restyle, sectionOf, styleOptions } from './appearance.js';
import type { TreeItem, ViewerModel } from './model.js';

/** The most clip planes that a scene takes. */
const CLIP_PLANES = 6;

/** A scene file as a model. It keeps its own camera, lights, background and overlays, and its tree has its layers. */
export function sceneModel(name: string, scene: Scene): ViewerModel {
  const { clipPlanes, overlays } = scene.options;
  const bounds = scene.bounds();
  const ownAxes = overlays.find((overlay) => overlay instanceof Axes);
  const axes = ownAxes ?? new Axes();
  if (!ownAxes) scene.update({ overlays: [...overlays, axes] });

  const layers = new Map<string, TreeItem & { children: TreeItem[] }>();
  const rows = scene.entities.map((entity, index) => {
    const saved = entity.options;
    const part: TreeItem = { name: saved.name || `Entity ${index + 1}`, note: saved.primitive };
    const layer = layers.get(saved.layer) ?? { name: saved.layer, note: 'layer', children: [] };
    layers.set(saved.layer, layer);
    layer.children.push(part);
    return { entity, saved, part, layer };
  });
  const names = new Map<RenderableEntity, string>(rows.map(({ entity, part }) => [entity, part.name]));

  return {
    kind: 'scene',
    name,
    facts: `${counted(scene.entities.length, 'part')} in ${counted(layers.size, 'layer')} · Scene file`,
    scene,
    bounds,
    camera: scene.camera.options,
    parts: layers.size > 1 ? [...layers.values()] : rows.map(({ part }) => part),
    fields: [],
    display: {
      style: 'saved',
      axes: ownAxes?.options.visible ?? false,
      orthographic: scene.camera.options.projection === 'orthographic',
      hidden: new Set(rows.filter(({ saved }) => !saved.visible).map(({ part }) => part)),
    },
    present(display) {
      const section = sectionOf(display, bounds);
      scene.update({ clipPlanes: section ? [section.plane, ...clipPlanes].slice(0, CLIP_PLANES) : clipPlanes });
      axes.update({ visible: display.axes });
      for (const { entity, saved, part, layer } of rows) {
        const shown = !display.hidden.has(part) && !display.hidden.has(layer);
        restyle(entity, { visible: shown && !(hasFaces(entity) && display.style === 'none') });
        if (!hasFaces(entity)) continue;
        const { style, edges, opacity, cap } = saved;
        restyle(entity, {
          ...(display.style === 'saved' ? { style, edges } : styleOptions(display.style, edges ?? {})),
          opacity: opacity * display.opacity,
          cap: cap ?? (display.capped ? {} : null),
        });
      }
    },
    locate: ({ entity, primitive, vertex }) => [names.get(entity) ?? '', `primitive ${primitive}`, `vertex ${vertex}`],
  };
}
