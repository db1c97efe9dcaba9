import * as BABYLON from '@babylonjs/core';
import { type Contender, SETTING, type WorkloadName } from '@triptych/bench/internal';
import { finishWebGL, finishWebGPU, RETAINED } from '../common.js';
import { asMeshes, asOneMesh, asThinInstances, type BabylonLayout } from './layouts.js';

interface BabylonWay {
  readonly layout?: BabylonLayout;
  /** WebGPU, replaying the commands of one recorded frame. */
  readonly snapshot?: boolean;
  readonly octree?: boolean;
}

const { fov, near, far, ambient, light } = SETTING;
const TRIANGLES_IN_A_SUBMESH = 32;
const OCTREE = { capacity: 64, depth: 4 };

async function createEngine(canvas: HTMLCanvasElement, webgpu: boolean): Promise<BABYLON.AbstractEngine> {
  if (!webgpu) return new BABYLON.Engine(canvas, false, { alpha: false, stencil: false, loseContextOnDispose: true });
  const engine = new BABYLON.WebGPUEngine(canvas, { antialias: false, stencil: false });
  await engine.initAsync();
  return engine;
}

function createScene(engine: BABYLON.AbstractEngine) {
  const scene = new BABYLON.Scene(engine);
  scene.useRightHandedSystem = true;
  scene.clearColor = new BABYLON.Color4(0, 0, 0, 1);
  scene.ambientColor = new BABYLON.Color3(ambient, ambient, ambient);
  new BABYLON.DirectionalLight('', new BABYLON.Vector3(...light.direction), scene).intensity = light.strength;
  const camera = new BABYLON.TargetCamera('', new BABYLON.Vector3(0, 0, 4), scene);
  Object.assign(camera, { fov: (fov * Math.PI) / 180, minZ: near, maxZ: far });
  return { scene, camera };
}

function render(scene: BABYLON.Scene): void {
  scene.getEngine().beginFrame();
  scene.render();
  scene.getEngine().endFrame();
}

async function recordSnapshot(scene: BABYLON.Scene, canvas: HTMLCanvasElement): Promise<void> {
  // What is culled during the recording would stay missing.
  for (const mesh of scene.meshes) mesh.alwaysSelectAsActiveMesh = true;
  const helper = new BABYLON.SnapshotRenderingHelper(scene);
  helper.enableSnapshotRendering();
  do {
    render(scene);
    await finishWebGPU(canvas);
  } while (!helper.isReady);
}

/** A hidden twin, cut into pieces under an octree. Cutting up the mesh itself would cost a draw call a piece. */
function pickingTwinOf(mesh: BABYLON.Mesh): BABYLON.Mesh {
  const twin = mesh.clone();
  twin.isVisible = false;
  twin.subdivide(Math.ceil(mesh.getTotalIndices() / 3 / TRIANGLES_IN_A_SUBMESH));
  twin.createOrUpdateSubmeshesOctree(OCTREE.capacity, OCTREE.depth);
  return twin;
}

function babylon(name: string, workloads: readonly WorkloadName[], way: BabylonWay = {}): Contender {
  const { layout = asMeshes, snapshot = false, octree = false } = way;
  return {
    name,
    workloads,
    library: `Babylon.js ${BABYLON.AbstractEngine.Version}`,
    async start(canvas, work) {
      BABYLON.Logger.LogLevels = BABYLON.Logger.ErrorLogLevel;
      const engine = await createEngine(canvas, snapshot);
      const { scene, camera } = createScene(engine);
      // Otherwise each new material visits every mesh.
      scene.blockMaterialDirtyMechanism = true;
      const change = layout(scene, work);
      scene.blockMaterialDirtyMechanism = false;
      const { drawCallsCounter } = new BABYLON.SceneInstrumentation(scene);
      // It skips meshes whose shaders are not compiled yet.
      await scene.whenReadyAsync();
      let twin: BABYLON.Mesh | undefined;
      return {
        change,
        draw(eye) {
          camera.position.fromArray(eye);
          camera.setTarget(BABYLON.Vector3.Zero());
          render(scene);
        },
        settle: () => snapshot && recordSnapshot(scene, canvas),
        finish: () => (snapshot ? finishWebGPU : finishWebGL)(canvas),
        pick(x, y) {
          const [mesh] = scene.meshes;
          if (octree && mesh instanceof BABYLON.Mesh) twin ??= pickingTwinOf(mesh);
          return scene.pick(x, y, (each) => each === (twin ?? mesh)).pickedPoint?.asArray();
        },
        counts: () => ({ drawCalls: drawCallsCounter.current }),
        dispose: () => engine.dispose(),
      };
    },
  };
}

/** Babylon.js in its usual way, and in its fastest ways. */
export const babylonContenders = [
  babylon('babylon', RETAINED),
  // A snapshot takes no change of visibility, and keeps lines where they were when it was recorded.
  babylon('babylon-snapshot', ['parts', 'surface'], { snapshot: true }),
  babylon('babylon-merged', ['parts'], { layout: asOneMesh }),
  babylon('babylon-thin', ['parts', 'editing'], { layout: asThinInstances }),
  babylon('babylon-octree', ['picking'], { octree: true }),
];
