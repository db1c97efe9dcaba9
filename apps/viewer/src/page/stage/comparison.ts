import { differingPixels } from '@triptych/conformance/compare';
import { find, write } from '../dom.js';
import { showProblem } from '../notices.js';
import { counted } from '../words.js';
import type { Pane } from './pane.js';

/** Reading pixels back stalls the GPU, so it waits until no frame has come for this many milliseconds. */
const REST = 120;

/** Keeps the count of differing pixels up to date, until the panes are disposed. */
export function compare(panes: readonly Pane[]): void {
  const verdict = find('#verdict');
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
      const worst = pairs.length ? Math.max(...pairs.map(({ apart }) => apart)) : undefined;
      write(verdict, worst === undefined ? 'Nothing to compare' : `${counted(worst, 'pixel')} apart`);
      verdict.dataset.differing = String(worst ?? '');
      verdict.title = worst ? 'Pixels agree exactly only where the browser runs these APIs on one driver.' : '';
      verdict.ariaBusy = 'false';
      write(find('#pairs'), pairs.map(({ name, apart }) => `${name}: ${apart.toLocaleString('en')}`).join(' · '));
    } catch (error) {
      if (mine === round) showProblem(error);
    }
  };
  const abandon = () => {
    round++;
    clearTimeout(timer);
    verdict.ariaBusy = 'true';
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
      for (const line of [verdict, find('#pairs')]) write(line, '');
    });
  }
}
