import { useRef } from 'preact/hooks';
import { incomingOf } from '../files/home.js';
import { openFiles } from '../files/open.js';
import { savePage, savePicture, saveState } from '../files/save.js';
import { panel } from '../state/preferences.js';
import type { ViewerParts } from './context.js';
import { Menu } from './controls.js';

/** What is open, and what is done with files. */
export function Header({ bench }: { bench: ViewerParts | null }) {
  const chooser = useRef<HTMLInputElement>(null);
  const take = (input: HTMLInputElement) => {
    if (input.files?.length) void openFiles(incomingOf(Array.from(input.files)));
    // So that the same file can be chosen again.
    input.value = '';
  };
  const project = bench?.project;
  const facts = project?.presentation.value.facts;
  const isPanelShown = panel.value === 'shown';
  const togglePanel = () => {
    panel.value = isPanelShown ? 'hidden' : 'shown';
  };
  return (
    <header>
      <button type="button" aria-label="Panel" title="Panel" aria-pressed={isPanelShown} onClick={togglePanel}>
        ☰
      </button>
      <h1>Triptych</h1>
      <p id="subject" title={facts}>
        <bdi id="name">{project?.opened.name}</bdi> <span id="facts">{facts}</span>
      </p>
      <button type="button" disabled={!project?.history.canUndo} onClick={() => project?.history.undo()}>
        Undo
      </button>
      <button type="button" disabled={!project?.history.canRedo} onClick={() => project?.history.redo()}>
        Redo
      </button>
      <button type="button" onClick={() => chooser.current?.click()}>
        Open…
      </button>
      <input type="file" ref={chooser} multiple hidden onChange={({ currentTarget }) => take(currentTarget)} />
      <Menu
        title="Save"
        items={
          bench
            ? [
                ['Picture (PNG)', () => savePicture(bench.project, bench.stage.view)],
                ['State, to open again', () => saveState(bench.project)],
                ['Page, to send (HTML)', () => savePage(bench.project)],
              ]
            : []
        }
      />
    </header>
  );
}
