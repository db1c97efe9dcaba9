// The cases run in a frame, which can be replaced when one hangs, and which keeps them from the page's own elements.
import type { Tab } from '@triptych/browsers/internal';
import { markup } from '../report/markup.js';

type Harness = Readonly<Record<string, (...parameters: unknown[]) => Promise<never>>>;

/** Loads `script` in a new frame. */
export async function openFrame(script: string, browser: string): Promise<Tab> {
  const frame = document.createElement('iframe');
  frame.srcdoc = markup`<!doctype html><body><script type="module" src="${script}"></script>`.source;
  frame.inert = true;
  const nextLoad = () => new Promise((resolve) => frame.addEventListener('load', resolve, { once: true }));
  document.body.append(frame);
  await nextLoad();
  const { harness } = frame.contentWindow as { harness?: Harness };
  if (!harness) {
    frame.remove();
    throw new Error(`${script} did not load. Serve the whole folder, and open it in a browser of 2023 or later.`);
  }
  const left = nextLoad().then(() => Promise.reject(new Error('the case left it')));
  return {
    browser,
    async call(name, ...parameters) {
      const answer = await Promise.race([harness[name](...parameters), left]).catch((thrown) => {
        // A frame's errors are no instances of this page's classes.
        throw new Error(thrown?.message ?? thrown);
      });
      return JSON.parse(JSON.stringify(answer));
    },
    close: async () => frame.remove(),
  };
}
