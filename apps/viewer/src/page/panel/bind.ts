import { findAll } from '../dom.js';
import type { ViewerState, ViewerStore } from '../state/state.js';

/** Joins each named control of the page to the entry of the state that has its name, both ways. */
export function bindControls(store: ViewerStore): void {
  for (const control of findAll<HTMLInputElement>('input[name], select[name]')) {
    const key = control.name as keyof ViewerState;
    // A number is taken once it is typed out.
    control.addEventListener(control.type === 'number' ? 'change' : 'input', () => {
      const value = entered(control, store.state[key]);
      if (value === undefined) show(control, store.state[key]);
      else store.update({ [key]: value });
    });
    // Another model brings other options and limits, which may have changed what the control shows.
    store.follow([key, 'model'], (state) => show(control, state[key]));
  }
  for (const output of findAll('output[data-shows]')) {
    const key = output.dataset.shows as keyof ViewerState;
    store.follow([key], (state) => output.replaceChildren(String(state[key])));
  }
}

/** In the type of `present`, or undefined if a number is wanted and the control holds none that can be drawn with. */
function entered(control: HTMLInputElement, present: unknown): unknown {
  if (control.type === 'checkbox') return control.checked;
  if (typeof present !== 'number') return control.value;
  const value = Number.parseFloat(control.value);
  return Math.abs(value) <= 1e30 ? value : undefined;
}

function show(control: HTMLInputElement, value: unknown): void {
  if (control.type === 'checkbox') control.checked = value === true;
  else if (control.type === 'radio') control.checked = value === control.value;
  else control.value = String(value);
}
