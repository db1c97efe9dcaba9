// The page. One store holds all that the user sets; the panel writes to it, and the model and the stage follow it.
import type { StandardView } from '@triptych/view';
import { find, findAll } from './dom.js';
import { datasetModel } from './model/dataset-model.js';
import type { ViewerModel } from './model/model.js';
import { wingModel } from './model/wing.js';
import { showProblem } from './notices.js';
import { acceptFiles, servedFiles } from './opening/files.js';
import { openFiles } from './opening/open.js';
import { bindControls } from './panel/bind.js';
import { editCorner } from './panel/corner.js';
import { fitControls } from './panel/panel.js';
import { showTree } from './panel/tree.js';
import { savePicture } from './stage/save.js';
import { ViewerSelection } from './stage/selection.js';
import { PaneRow } from './stage/stage.js';
import { DISPLAY_CHOICES, type DisplayChoices, opened, PREFERENCES, type ViewerState } from './state/state.js';
import { ObservedStore } from './state/store.js';

function start(first: ViewerModel): (model: ViewerModel) => void {
  const store = new ObservedStore<ViewerState>({ ...PREFERENCES, ...opened(first) });
  const selection = new ViewerSelection();
  store.follow(['model', ...(Object.keys(DISPLAY_CHOICES) as (keyof DisplayChoices)[])], (state) => {
    state.model.present(state);
    selection.prune(state.model.scene);
  });

  fitControls(store);
  showTree(store);
  const onCornerMoved = editCorner(store);
  bindControls(store);

  const stage = new PaneRow({ store, selection, onCornerMoved });
  for (const button of findAll<HTMLButtonElement>('#sides button')) {
    button.onclick = () => stage.look(button.value as StandardView | 'home');
  }
  find('#save').onclick = () => savePicture(stage.view, store.state.model.name).catch(showProblem);
  return (model) => store.update(opened(model));
}

addEventListener('error', ({ error, message }) => showProblem(error ?? message));

// Files named on the command line take the wing's place, so an empty model waits for them.
const served = await servedFiles();
const show = start(served.length ? datasetModel('', []) : wingModel());
acceptFiles((files) => openFiles(files, show));
if (served.length) await openFiles(served, show);
