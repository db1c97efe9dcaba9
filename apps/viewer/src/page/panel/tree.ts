import { element, find } from '../dom.js';
import type { TreeItem } from '../model/model.js';
import type { ViewerStore } from '../state/state.js';

/** Lists the model's parts, each with a box that hides it. */
export function showTree(store: ViewerStore): void {
  store.follow(['model'], ({ model }) => fill(find('#tree'), model.parts, store));
}

function fill(list: HTMLElement, parts: readonly TreeItem[], store: ViewerStore): void {
  list.replaceChildren();
  for (const part of parts) list.append(rowOf(part, store));
}

function rowOf(part: TreeItem, store: ViewerStore): HTMLElement {
  const box = element('input', { type: 'checkbox', checked: !store.state.hidden.has(part), ariaLabel: part.name });
  box.oninput = () => {
    const hidden = new Set(store.state.hidden);
    hidden[box.checked ? 'delete' : 'add'](part);
    store.update({ hidden });
  };
  const name = element('bdi', { title: part.name }, part.name);
  const label = element('label', {}, box, name, element('small', {}, part.note ?? ''));
  const { children = [] } = part;
  if (!children.length) return element('li', {}, label);

  // A branch is filled as it opens, since a grid can have thousands of blocks.
  const branch = element('ul', { hidden: true });
  const toggle = element('button', { ariaExpanded: 'false', ariaLabel: `Parts of ${part.name}` }, '›');
  toggle.onclick = () => {
    branch.hidden = !branch.hidden;
    toggle.ariaExpanded = String(!branch.hidden);
    fill(branch, branch.hidden ? [] : children, store);
  };
  return element('li', {}, toggle, label, branch);
}
