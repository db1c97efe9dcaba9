import {
  type BackendProvider,
  Camera,
  createRenderer,
  Highlight,
  RenderableEntity,
  type Renderer,
  Scene,
} from '@triptych/core';
import { cross, dot, unit } from '@triptych/core/internal';
import * as GL from '@triptych/gl21';
import { type Contender, orbitAt, type Player, SETTING } from './contender.js';
import type { WorkItem } from './shapes.js';

type FrameDrawer = Pick<Player, 'change' | 'draw' | 'hover'>;

const { width, height, fov, near, far, ambient, light, mark } = SETTING;
const grey = (level: number) => [level, level, level] as const;

/** Triptych on one backend. It has one way to be used, which is also its fastest. */
export function triptychOn(provider: BackendProvider): Contender {
  return {
    name: provider.name,
    library: 'Triptych',
    async start(canvas, work) {
      const renderer = await createRenderer({ canvas, backends: [provider], samples: 1 });
      return {
        ...(work.scene ? orbiting(renderer, work.scene) : (work.immediate ? asCalls : asScene)(renderer, work.shapes)),
        finish: () => renderer.finish(),
        pick: async (x, y) => (await renderer.pick(x, y))?.position,
        counts: () => renderer.stats,
        dispose: () => renderer.dispose(),
      };
    },
  };
}

function asScene(renderer: Renderer, shapes: readonly WorkItem[]): FrameDrawer {
  const scene = new Scene({
    camera: new Camera({ fov, near, far }),
    ambient: grey(ambient),
    lights: [{ type: 'directional', direction: light.direction, color: grey(light.strength), space: 'world' }],
  });
  const entities = shapes.map((shape) => new RenderableEntity(shape));
  for (const entity of entities) scene.add(entity);
  let highlight: Highlight | undefined;
  return {
    async hover(x, y) {
      const hit = await renderer.pick(x, y);
      if (highlight) scene.remove(highlight);
      highlight = hit ? markOn(hit.entity) : undefined;
      if (highlight) scene.add(highlight);
      return hit?.position;
    },
    change({ index, transform, color, visible, deformed }) {
      if (deformed) entities[index].changed('positions');
      else entities[index].update({ transform, color, visible });
    },
    draw(eye) {
      scene.camera.update({ eye });
      renderer.render(scene);
    },
  };
}

/** Marks all of an entity's triangles. */
function markOn(entity: RenderableEntity): Highlight {
  const primitives = Array.from({ length: (entity.options.indices?.length ?? 0) / 3 }, (_, triangle) => triangle);
  return new Highlight({ entity, primitives, color: mark });
}

/** Turns the scene's own camera about its up axis, through its target. */
function orbiting(renderer: Renderer, scene: Scene): FrameDrawer {
  const { eye, target, up } = scene.camera;
  const [axis, offset] = [unit(up), eye.map((value, i) => value - target[i])];
  const [sideways, rise] = [cross(axis, offset), dot(axis, offset)];
  return {
    draw(_, frame) {
      const [cos, sin] = [Math.cos(orbitAt(frame)), Math.sin(orbitAt(frame))];
      const turned = target.map((value, i) => value + cos * offset[i] + sin * sideways[i] + (1 - cos) * rise * axis[i]);
      scene.camera.update({ eye: turned });
      renderer.render(scene);
    },
  };
}

function asCalls(renderer: Renderer, shapes: readonly WorkItem[]): FrameDrawer {
  const gl = GL.createGL21(renderer);
  const { glNormal3f, glVertex3f } = gl;
  const towardsLight = [...light.direction.map((value) => -value), 0];
  for (const feature of [GL.GL_DEPTH_TEST, GL.GL_LIGHTING, GL.GL_LIGHT0, GL.GL_COLOR_MATERIAL]) gl.glEnable(feature);
  gl.glLightModelfv(GL.GL_LIGHT_MODEL_AMBIENT, [...grey(ambient), 1]);
  gl.glLightfv(GL.GL_LIGHT0, GL.GL_DIFFUSE, [...grey(light.strength), 1]);
  gl.glClearColor(0, 0, 0, 1);
  gl.glMatrixMode(GL.GL_PROJECTION);
  gl.gluPerspective(fov, width / height, near, far);
  gl.glMatrixMode(GL.GL_MODELVIEW);
  const surfaces = shapes.filter((shape) => shape.primitive !== 'lines');
  return {
    draw(eye) {
      gl.glClear(GL.GL_COLOR_BUFFER_BIT | GL.GL_DEPTH_BUFFER_BIT);
      gl.glLoadIdentity();
      gl.gluLookAt(...eye, 0, 0, 0, 0, 1, 0);
      gl.glLightfv(GL.GL_LIGHT0, GL.GL_POSITION, towardsLight);
      for (const { primitive, positions, normals, indices, color } of surfaces) {
        gl.glColor3f(...color);
        gl.glBegin(primitive === 'quads' ? GL.GL_QUADS : GL.GL_TRIANGLES);
        for (let i = 0; i < indices.length; i++) {
          const at = 3 * indices[i];
          glNormal3f(normals[at], normals[at + 1], normals[at + 2]);
          glVertex3f(positions[at], positions[at + 1], positions[at + 2]);
        }
        gl.glEnd();
      }
      gl.glFlush();
    },
  };
}
