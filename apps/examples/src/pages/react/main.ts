import { RenderableEntity, Scene } from '@triptych/core';
import { Controls, type Drag, mount, type Pointing } from '@triptych/view';
import { Fragment, createElement as h, StrictMode, useEffect, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { chosenBackends } from '../../backends.js';

// The face and its corners share one array, so moving a corner moves both.
const positions = new Float64Array([-1, -1, 0, 1, -1, 0, 1, 1, 0, -1, 1, 0]);
const face = new RenderableEntity({ primitive: 'quads', positions, color: [1, 0.6, 0.2], lighting: false });
const corners = new RenderableEntity({ primitive: 'points', positions, color: [1, 1, 1], pointSize: 12 });
const scene = new Scene({ background: [0, 0.2, 0.4] });
scene.add(face, corners);

function dragCorner({ hit }: Pointing): Drag | null {
  if (hit?.entity !== corners) return null;
  return {
    move({ point }) {
      positions.set(point, 3 * hit.vertex);
      corners.changed('positions', { first: hit.vertex, count: 1 });
    },
  };
}

function SceneView({ scene }: { scene: Scene }) {
  const element = useRef<HTMLDivElement>(null);
  const [status, setStatus] = useState('');

  // Strict mode runs this twice, and disposes of the first mount while it is still starting.
  useEffect(() => {
    if (!element.current) return;
    const view = mount(element.current, { scene, backends: chosenBackends() });
    new Controls(view, { onDrag: dragCorner });
    view.on('start', ({ backend }) => setStatus(`Drawn by ${backend}`));
    view.on('error', ({ message }) => setStatus(message));
    return () => view.dispose();
  }, [scene]);

  const style = { height: 256, margin: '16px 0 8px' };
  return h(Fragment, null, h('div', { ref: element, style }), h('output', null, status));
}

createRoot(document.querySelector('main') as HTMLElement).render(h(StrictMode, null, h(SceneView, { scene })));
