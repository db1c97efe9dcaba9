// The start of a page that `triptych cc` has built. It runs before Emscripten's own script.
import { TriptychError } from '@triptych/core';
import { messageOf } from '@triptych/core/internal';
import { defaultBackends } from './desktop/desktop.js';
import { Process } from './process.js';

function say(text: string, role: 'alert' | 'status'): void {
  document.body.append(Object.assign(document.createElement('p'), { textContent: text, role }));
}

/** Emscripten's settings for a program that has the page to itself. `own` is those of a page that the user wrote. */
export function takePage(own: { canvas?: HTMLCanvasElement; arguments?: string[] } = {}): object {
  const query = new URLSearchParams(location.search);
  const [wanted, all] = [query.get('backend'), defaultBackends()];
  const backends = all.filter(({ name }) => name === (wanted ?? name));
  const process = new Process({ canvas: own.canvas, backends, args: query.getAll('arg') }, 'page');
  process.exited.then(
    (code) => say(`The program has ended${code ? ` with the code ${code}` : ''}.`, 'status'),
    (error: unknown) => {
      console.error(error);
      say(`The program has stopped: ${messageOf(error)}`, 'alert');
    },
  );
  if (!backends.length)
    process.fail(new Error(`there is no backend "${wanted}"; use ${all.map(({ name }) => name).join(', ')}`));
  // What is thrown before the program first waits comes only here. A page of the user's may have errors of its own.
  const notice = (error: unknown) => {
    if (error instanceof WebAssembly.RuntimeError || error instanceof TriptychError) process.fail(error);
  };
  addEventListener('error', (event) => notice(event.error));
  addEventListener('unhandledrejection', (event) => notice(event.reason));
  return { ...process.settings, ...own };
}
