import type { RenderableEntity, Scene } from '@triptych/core';
import { Axes } from '@triptych/view';
import { counted } from '../words.js';
import { hasFaces, restyle, sectionOf, styleOptions } from './appearance.js';
import type { Model, Part } from './model.js';

/** The most clip planes that a scene takes. */
const CLIP_PLANES = 6;

/** A scene file as a model. It keeps its own camera, lights, background and overlays, and its tree has its layers. */
export function sceneModel(name: string, scene: Scene): Model {
  const { clipPlanes, overlays } = scene.options;
  const bounds = scene.bounds();
  const ownAxes = overlays.find((overlay) => overlay instanceof Axes);
  const axes = ownAxes ?? new Axes();
  if (!ownAxes) scene.update({ overlays: [...overlays, axes] });

  const layers = new Map<string, Part & { children: Part[] }>();
  const rows = scene.entities.map((entity, index) => {
    const saved = entity.options;
    const part: Part = { name: saved.name || `Entity ${index + 1}`, note: saved.primitive };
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
    look: {
      style: 'saved',
      axes: ownAxes?.options.visible ?? false,
      orthographic: scene.camera.options.projection === 'orthographic',
      hidden: new Set(rows.filter(({ saved }) => !saved.visible).map(({ part }) => part)),
    },
    present(look) {
      const section = sectionOf(look, bounds);
      scene.update({ clipPlanes: section ? [section.plane, ...clipPlanes].slice(0, CLIP_PLANES) : clipPlanes });
      axes.update({ visible: look.axes });
      for (const { entity, saved, part, layer } of rows) {
        const shown = !look.hidden.has(part) && !look.hidden.has(layer);
        restyle(entity, { visible: shown && !(hasFaces(entity) && look.style === 'none') });
        if (!hasFaces(entity)) continue;
        const { style, edges, opacity, cap } = saved;
        restyle(entity, {
          ...(look.style === 'saved' ? { style, edges } : styleOptions(look.style, edges ?? {})),
          opacity: opacity * look.opacity,
          cap: cap ?? (look.capped ? {} : null),
        });
      }
    },
    locate: ({ entity, primitive, vertex }) => [names.get(entity) ?? '', `primitive ${primitive}`, `vertex ${vertex}`],
  };
}
