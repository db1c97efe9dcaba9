import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { ViewerStage } from '../stage/stage.js';
import type { Project } from '../state/project.js';

/** What the controls work on. */
export interface ViewerParts {
  readonly project: Project;
  readonly stage: ViewerStage;
}

/** Hands the open project and its stage down to the controls. */
export const WorkbenchContext = createContext<ViewerParts | null>(null);

/** The workbench of a control that only shows while something is open. */
export function useWorkbench(): ViewerParts {
  return useContext(WorkbenchContext) as ViewerParts;
}
