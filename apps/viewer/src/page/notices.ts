// What the page says over the picture: a problem, and how far a reading has got.
import { find } from './dom.js';
import { messageOf } from './words.js';

/** Shows what went wrong, until it is dismissed or the next reading starts. */
export function showProblem(error: unknown): void {
  const notice = find('#problem');
  notice.hidden = false;
  find('span', notice).textContent = messageOf(error);
  find('button', notice).onclick = () => {
    notice.hidden = true;
  };
}

/** Shows a progress bar until `reading` is aborted, which its button does. Returns the function that moves the bar. */
export function showProgress(name: string, reading: AbortController): (fraction: number) => void {
  const notice = find('#reading');
  const bar = find<HTMLProgressElement>('progress', notice);
  find('#problem').hidden = true;
  find('bdi', notice).textContent = `Reading ${name}`;
  find('button', notice).onclick = () => reading.abort();
  bar.removeAttribute('value');
  notice.hidden = false;
  reading.signal.addEventListener('abort', () => {
    notice.hidden = true;
  });
  return (fraction) => {
    if (!reading.signal.aborted) bar.value = fraction;
  };
}
