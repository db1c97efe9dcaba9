import type { Scene, ViewSize } from '@triptych/core';
import { readDataset, readDatasets } from '@triptych/formats';
import { CasePresenter, openCase, plainFilters, presentScene, type SavedReview } from '@triptych/staging/internal';
import { type NamedBytes, readSceneAmong } from '../files/subject.js';

/** The scene that the viewer showed as a state was saved. What can no longer be shown is an error, not a gap. */
export async function sceneOfState(state: SavedReview, files: readonly NamedBytes[], size: ViewSize): Promise<Scene> {
  const { asSteps, review, camera, background } = state;
  const own = await readSceneAmong(files);
  const opened = own ? undefined : await openCase(files, { readDataset, readDatasets }, { asSteps });
  if (opened && review.step >= opened.times.length) {
    throw new Error(`The state shows step ${review.step}, and its files end at step ${opened.times.length - 1}`);
  }
  const presenter = opened ? new CasePresenter(opened, plainFilters()) : presentScene(own as Scene);
  const { outcomes } = await presenter.present(review, {});
  for (const { id, kind } of review.exhibits) {
    const problem = outcomes.get(id)?.problem;
    if (problem) throw new Error(`The state's ${kind} cannot be shown. ${problem}`);
  }
  presenter.scene.update({ background });
  presenter.layOut(size);
  presenter.scene.camera.update(camera);
  return presenter.scene;
}
