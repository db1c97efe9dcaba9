import type { Signal } from '@preact/signals';
import { differingPixels } from '@triptych/conformance/compare';
import { showProblem } from '../state/notices.js';
import type { Pane } from './pane.js';

/** Reading pixels back stalls the GPU, so it waits until no frame has come for this many milliseconds. */
const REST = 120;

/** In how many pixels each two panes differ. */
export interface PixelVerdict {
  readonly pairs: readonly { readonly name: string; readonly apart: number }[];
  /** Whether a frame has come since. */
  readonly isStale: boolean;
}

/** Keeps `verdict` up to date, until the panes are disposed. */
export function compare(panes: readonly Pane[], verdict: Signal<PixelVerdict | null>): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let round = 0;

  const count = async () => {
    await Promise.all(panes.map(({ view }) => view.ready));
    for (const { view } of panes) view.flush();
    const mine = round;
    const drawn = panes.filter((pane) => pane.isDrawn);
    try {
      const pictures = await Promise.all(drawn.flatMap(({ view }) => view.renderer?.readPixels() ?? []));
      if (mine !== round) return;
      const pairs = drawn.flatMap((later, b) =>
        drawn.slice(0, b).map((earlier, a) => ({
          name: `${earlier.title} to ${later.title}`,
          apart: differingPixels(pictures[a], pictures[b]),
        })),
      );
      verdict.value = { pairs, isStale: false };
    } catch (error) {
      if (mine === round) showProblem(error);
    }
  };
  const abandon = () => {
    round++;
    clearTimeout(timer);
    const last = verdict.peek();
    if (last && !last.isStale) verdict.value = { ...last, isStale: true };
  };

  for (const { view } of panes) {
    for (const event of ['frame', 'error', 'lost'] as const) {
      view.on(event, () => {
        abandon();
        timer = setTimeout(count, REST);
      });
    }
    view.on('dispose', () => {
      abandon();
      verdict.value = null;
    });
  }
}
