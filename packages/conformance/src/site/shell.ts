// The page as it is before its script runs.
import { pageHead } from '../report/html.js';
import { markup } from '../report/markup.js';
import { STYLE } from '../report/style.js';

/** The frame is laid out and in view, or the browser would give it no animation frames. */
const SITE_STYLE = `
progress { width: 100%; height: 20px; accent-color: var(--good) }
#case { min-height: 3em; color: var(--faint) }
#failures li { margin-bottom: 6px }
iframe { position: fixed; top: 0; left: 0; width: 800px; height: 600px; border: 0; opacity: 0.01; pointer-events: none;
  transform: scale(0.01); transform-origin: 0 0 }
.actions { display: flex; flex-wrap: wrap; gap: 8px }
.actions > * { padding: 10px 16px; border: 1px solid var(--rule); border-radius: 6px; background: var(--card);
  color: inherit; font: inherit; text-decoration: none; cursor: pointer }
.actions > a { background: var(--ink); color: var(--paper); font-weight: 600 }
`;

/** The site's index.html. `script` is the address of the module that starts the run. */
export function renderShell(script: string): string {
  return markup`${pageHead('Triptych conformance')}
<style>${{ source: STYLE + SITE_STYLE }}</style>
<small>Triptych conformance</small>
<h1 role="status">Loading</h1>
<p id="advice">If this stays, the page's script did not run. It needs a web server: any that serves this folder will do.</p>
<progress hidden aria-label="Cases drawn"></progress>
<p id="case"></p>
<ul id="failures"></ul>
<script type="module" src="${script}"></script>
</html>
`.source;
}
