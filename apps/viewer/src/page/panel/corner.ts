import { find, findAll } from '../dom.js';
import type { ViewerStore } from '../state/state.js';
import { rounded } from '../words.js';

/** The keyboard's way to move a topology's corner. Returns the function that shows its position anew. */
export function editCorner(store: ViewerStore): () => void {
  const inputs = findAll<HTMLInputElement>('#corner-at input');
  const refresh = () => {
    const { model, corner } = store.state;
    for (const [axis, value] of model.topology?.positionOf(corner).entries() ?? []) {
      inputs[axis].value = String(rounded(value, 4));
    }
  };
  for (const [axis, input] of inputs.entries()) {
    input.onchange = () => {
      const { model, corner } = store.state;
      const [x, y, z] = model.topology?.positionOf(corner).with(axis, input.valueAsNumber) ?? [];
      if (Math.hypot(x, y, z) <= 1e30) model.topology?.move(corner, [x, y, z]);
      refresh();
    };
  }
  store.follow(['model'], ({ model }) => {
    const numbers = Array.from({ length: model.topology?.size ?? 0 }, (_, corner) => corner);
    find('[name="corner"]').replaceChildren(...numbers.map((corner) => new Option(`${corner + 1}`, `${corner}`)));
  });
  store.follow(['model', 'corner'], refresh);
  return refresh;
}
