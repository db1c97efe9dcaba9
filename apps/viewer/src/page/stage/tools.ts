// What the pointer does besides moving the camera: hover, selection, and dragging a topology's corner.
import type { Hit } from '@triptych/core';
import type { Drag, Pointing } from '@triptych/view';
import { find } from '../dom.js';
import { fieldTitle } from '../model/fields.js';
import type { BlockTopology } from '../model/topology.js';
import { showProblem } from '../notices.js';
import type { ViewerState, ViewerStore } from '../state/state.js';
import { rounded } from '../words.js';
import type { Pane } from './pane.js';
import type { ViewerSelection } from './selection.js';

/** What the tools act on. */
export interface Workbench {
  readonly store: ViewerStore;
  readonly selection: ViewerSelection;
  /** Told whenever a drag has moved a corner. */
  readonly onCornerMoved: () => void;
}

/** Gives a pane its tools. */
export function equip(pane: Pane, bench: Workbench): void {
  const { store, selection } = bench;
  const { surface } = pane.view;
  const topologyAt = (hit: Hit | null | undefined) => {
    const { model, tool } = store.state;
    return tool === 'move' && hit && hit.entity === model.topology?.corners ? model.topology : null;
  };
  pane.controls.update({
    onHover(at) {
      const { tool } = store.state;
      find('#probe').textContent = at?.hit ? describe(store.state, at.hit) : '';
      surface.style.cursor = tool !== 'move' ? 'crosshair' : topologyAt(at?.hit) ? 'grab' : '';
    },
    onClick({ hit, event }) {
      const hits = hit ? [{ entity: hit.entity, primitives: [hit.primitive] }] : [];
      selection.set(store.state.model.scene, hits, event.shiftKey);
      if (hit && topologyAt(hit)) store.update({ corner: hit.vertex });
    },
    onDrag(start) {
      if (store.state.tool !== 'move') return dragRegion(pane, start, bench);
      const topology = topologyAt(start.hit);
      return topology && start.hit && dragCorner(topology, start.hit.vertex, bench);
    },
  });
  surface.addEventListener('keydown', ({ key, defaultPrevented }) => {
    if (key === 'Escape' && !defaultPrevented) selection.set(store.state.model.scene, []);
  });
}

function describe({ model, field }: ViewerState, hit: Hit): string {
  const position = `x y z ${hit.position.map((value) => rounded(value)).join(', ')}`;
  const value =
    hit.value === undefined ? [] : [`${field < 0 ? 'value' : fieldTitle(model.fields[field])} ${rounded(hit.value)}`];
  return [...model.locate(hit), position, ...value].join(' · ');
}

function dragCorner(topology: BlockTopology, corner: number, { store, onCornerMoved }: Workbench): Drag {
  const from = topology.positionOf(corner);
  store.update({ corner });
  return {
    move({ point }) {
      topology.move(corner, point);
      onCornerMoved();
    },
    end(cancelled) {
      if (cancelled) topology.move(corner, from);
      onCornerMoved();
    },
  };
}

function dragRegion(pane: Pane, start: Pointing, { store, selection }: Workbench): Drag {
  const { model, tool, through } = store.state;
  let polygon = [[start.x, start.y]];
  return {
    move({ x, y }) {
      if (tool === 'lasso') polygon.push([x, y]);
      else polygon = [polygon[0], [x, start.y], [x, y], [start.x, y]];
      pane.outline(polygon);
    },
    async end(cancelled) {
      pane.outline([]);
      if (cancelled || polygon.length < 3) return;
      const hits = await pane.view.renderer?.pickRegion({ polygon, through }).catch(showProblem);
      if (hits && model === store.state.model) selection.set(model.scene, hits, start.event.shiftKey);
    },
  };
}
