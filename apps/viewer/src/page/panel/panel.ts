import { find, findAll } from '../dom.js';
import { sectionOf } from '../model/appearance.js';
import { fieldTitle, wholeRange } from '../model/fields.js';
import type { ViewerStore } from '../state/state.js';
import { rounded } from '../words.js';

/** Keeps the page's controls to what the open model and the other settings allow. */
export function fitControls(store: ViewerStore): void {
  store.follow(['model'], ({ model }) => {
    const { name, facts, kind, fields, extent, topology } = model;
    document.title = `${name} · Triptych`;
    find('#name').textContent = name;
    find('#facts').textContent = find('#facts').title = facts;
    const has: Record<string, unknown> = { [kind]: true, fields: fields.length, volumes: extent, topology };
    for (const each of findAll('[data-needs]')) each.hidden = !has[each.dataset.needs ?? ''];
    const options = fields.map((field, index) => new Option(fieldTitle(field), `${index}`));
    find('[name="field"]').replaceChildren(new Option('Part', '-1'), ...options);
    for (const [axis, size] of extent?.entries() ?? []) {
      find<HTMLInputElement>(`[name="${'ijk'[axis]}"]`).max = `${size}`;
    }
  });

  const resetRange = () => {
    const { model, field } = store.state;
    if (field >= 0) store.update(wholeRange(model.fields[field]));
  };
  find('#whole-range').onclick = resetRange;
  find('[name="field"]').addEventListener('change', resetRange);
  store.follow(['field', 'low', 'high'], ({ field, low, high }) => {
    find<HTMLFieldSetElement>('#mapping').disabled = field < 0;
    find<HTMLInputElement>('[name="log"]').disabled = Math.min(low, high) <= 0;
  });

  // Moving a slider shows its sheet.
  for (const [index, shown] of [
    ['i', 'showI'],
    ['j', 'showJ'],
    ['k', 'showK'],
  ] as const) {
    find(`[name="${index}"]`).addEventListener('input', ({ target }) => {
      store.update({ [shown]: true, [index]: (target as HTMLInputElement).valueAsNumber });
    });
  }

  store.follow(['model', 'section', 'depth', 'flipped'], (state) => {
    const section = sectionOf(state, state.model.bounds);
    find<HTMLFieldSetElement>('#plane').disabled = !section;
    find('#plane-at').textContent = section ? `${rounded(section.at, 3)}` : '';
  });
  store.follow(['layout'], ({ layout }) => {
    find('#backends').hidden = layout !== 'single';
  });
}
