import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Stage } from '../stage/stage.js';
import type { Project } from '../state/project.js';

/** What the controls work on. */
export interface Workbench {
  readonly project: Project;
  readonly stage: Stage;
}

/** Hands the open project and its stage down to the controls. */
export const WorkbenchContext = createContext<Workbench | null>(null);

/** The workbench of a control that only shows while something is open. */
export function useWorkbench(): Workbench {
  return useContext(WorkbenchContext) as Workbench;
}
