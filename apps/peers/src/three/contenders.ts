import { type Contender, SETTING, type WorkloadName } from '@triptych/bench/internal';
import * as THREE from 'three';
import { WebGPURenderer } from 'three/webgpu';
import { acceleratedRaycast, MeshBVH } from 'three-mesh-bvh';
import { finishWebGL, finishWebGPU, RETAINED } from '../common.js';
import { asBatch, asInstances, asObjects, asOneMesh, type ThreeLayout } from './layouts.js';

interface ThreeWay {
  readonly layout?: ThreeLayout;
  readonly webgpu?: boolean;
  readonly bvh?: boolean;
}

const { width, height, fov, near, far, ambient, light, mark } = SETTING;

function addLights(scene: THREE.Scene): void {
  // Its materials divide light by pi.
  const sun = new THREE.DirectionalLight(0xffffff, Math.PI * light.strength);
  sun.position.fromArray(light.direction).negate();
  scene.add(sun, new THREE.AmbientLight(0xffffff, Math.PI * ambient));
}

function three(name: string, workloads: readonly WorkloadName[], way: ThreeWay = {}): Contender {
  const { layout = asObjects, webgpu = false, bvh = false } = way;
  return {
    name,
    workloads,
    library: `three.js r${THREE.REVISION}`,
    async start(canvas, { shapes }) {
      const renderer = webgpu
        ? await new WebGPURenderer({ canvas, alpha: false }).init()
        : new THREE.WebGLRenderer({ canvas });
      renderer.outputColorSpace = THREE.LinearSRGBColorSpace;
      renderer.info.autoReset = false;
      renderer.setSize(width, height, false);
      const scene = new THREE.Scene();
      const change = layout(scene, shapes, webgpu);
      const objects = [...scene.children];
      const [target] = objects;
      addLights(scene);
      const camera = new THREE.PerspectiveCamera(fov, width / height, near, far);
      const [caster, pointer] = [new THREE.Raycaster(), new THREE.Vector2()];
      const cast = (x: number, y: number): THREE.Intersection | undefined => {
        caster.setFromCamera(pointer.set((2 * x) / width - 1, 1 - (2 * y) / height), camera);
        return caster.intersectObjects(objects, false)[0];
      };
      let marked: number | undefined;
      return {
        change,
        hover(x, y) {
          const hit = cast(x, y);
          if (marked !== undefined) change?.({ index: marked, color: shapes[marked].color });
          marked = hit && (hit.instanceId ?? objects.indexOf(hit.object));
          if (marked !== undefined) change?.({ index: marked, color: mark });
          return hit?.point.toArray();
        },
        draw(eye) {
          camera.position.fromArray(eye);
          camera.lookAt(0, 0, 0);
          renderer.info.reset();
          renderer.render(scene, camera);
        },
        finish: () => (webgpu ? finishWebGPU : finishWebGL)(canvas),
        pick(x, y) {
          // Built on the first pick, as Triptych's tree is.
          if (bvh && target instanceof THREE.Mesh && !target.geometry.boundsTree) {
            target.geometry.boundsTree = new MeshBVH(target.geometry);
            target.raycast = acceleratedRaycast;
            caster.firstHitOnly = true;
          }
          return cast(x, y)?.point.toArray();
        },
        counts() {
          if (renderer instanceof THREE.WebGLRenderer) return { drawCalls: renderer.info.render.calls };
          return { drawCalls: renderer.info.render.drawCalls, gpuBytes: renderer.info.memory.total };
        },
        dispose() {
          renderer.dispose();
          if (renderer instanceof THREE.WebGLRenderer) renderer.forceContextLoss();
        },
      };
    },
  };
}

/** three.js in its usual way on both of its renderers, and in its fastest ways. */
export const threeContenders = [
  three('three', [...RETAINED, 'copies', 'hovering']),
  three(
    'three-webgpu',
    RETAINED.filter((workload) => workload !== 'picking'),
    { webgpu: true },
  ),
  three('three-batched', ['parts', 'editing'], { layout: asBatch }),
  three('three-instanced', ['copies', 'hovering'], { layout: asInstances }),
  three('three-merged', ['parts'], { layout: asOneMesh }),
  three('three-bvh', ['picking'], { bvh: true }),
];
