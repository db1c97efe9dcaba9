import { useSignal, useSignalEffect } from '@preact/signals';
import { useEffect, useLayoutEffect, useMemo } from 'preact/hooks';
import { incomingOf } from '../files/home.js';
import { openFiles } from '../files/open.js';
import { ViewerStage } from '../stage/stage.js';
import { panel, theme } from '../state/preferences.js';
import { current } from '../state/project.js';
import { type ViewerParts, WorkbenchContext } from './context.js';
import { Header } from './header.js';
import { Notices } from './notices.js';
import { Panel } from './panel/panel.js';
import { Footer, Pictures, Toolbar } from './stage.js';

let opened = 0;

/** The whole page. */
export function App() {
  const project = current.value;
  const bench = useMemo(() => project && { project, stage: new ViewerStage(project), key: opened++ }, [project]);
  useLayoutEffect(() => () => bench?.stage.dispose(), [bench]);
  useLayoutEffect(() => (bench ? listenForKeys(bench) : undefined), [bench]);
  useSignalEffect(() => {
    document.documentElement.style.colorScheme = theme.value;
    document.title = current.value ? `${current.value.opened.name} · Triptych` : 'Triptych';
  });
  const isDropping = useDrops();

  return (
    <WorkbenchContext.Provider value={bench}>
      <Header bench={bench} />
      <main aria-busy={project?.isBusy.value ?? true} class={isDropping ? 'dropping' : ''}>
        {bench && [<Toolbar key="tools" />, <Pictures key={bench.key} />, <Footer key="footer" />]}
        <Notices />
      </main>
      {bench && panel.value === 'shown' && <Panel key={bench.key} />}
    </WorkbenchContext.Provider>
  );
}

/** Opens the files that are dropped on the page. Gives whether some are over it. */
function useDrops(): boolean {
  const isDropping = useSignal(false);
  useEffect(() => {
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, (event) => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        isDropping.value = type === 'dragover';
        const files = Array.from(event.dataTransfer.files);
        if (type === 'drop' && files.length) void openFiles(incomingOf(files));
      });
    }
  }, []);
  return isDropping.value;
}

/** The keys that work wherever the focus is. A field that is being typed in keeps its own. */
function listenForKeys({ project, stage }: ViewerParts): () => void {
  const listening = new AbortController();
  const { signal } = listening;
  const goHome = (event: KeyboardEvent) => {
    if (event.key !== 'Home' || (event.target as Element).matches('input, select')) return;
    event.preventDefault();
    stage.framing.home();
  };
  const act = (event: KeyboardEvent) => {
    if (event.defaultPrevented) return;
    if (event.key === 'Escape') project.selection.set([]);
    const letter = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : '';
    if ((letter !== 'z' && letter !== 'y') || (event.target as Element).matches('[data-typing], [type="search"]'))
      return;
    event.preventDefault();
    project.isPlaying.value = false;
    project.history[letter === 'y' || event.shiftKey ? 'redo' : 'undo']();
  };
  // Before the controls, to which Home means a fit.
  addEventListener('keydown', goHome, { signal, capture: true });
  addEventListener('keydown', act, { signal });
  return () => listening.abort();
}
