import { incomingOf } from '../../files/home.js';
import { openFiles } from '../../files/open.js';
import { within } from '../../words.js';
import { useWorkbench } from '../context.js';
import { bound, Check, Row } from '../controls.js';
import { Amount } from '../numbers.js';

/** The step of a series. It counts from 0, as the command's `--step` does. */
export function Time() {
  const { project } = useWorkbench();
  const { files, case: { times = [0], asSteps } = {} } = project.opened;
  const last = times.length - 1;
  const step = Math.min(project.review.step, last);
  const isPlaying = project.isPlaying.value;
  return (
    <>
      {last > 0 && (
        <>
          <Amount
            label="Step"
            kind="whole"
            range={[0, last]}
            value={step}
            onChange={(step) => project.change({ step })}
          />
          <Row title="Time">
            <output id="time">{within(times[step], Math.abs(times[last] - times[0]))}</output>
            <button
              type="button"
              onClick={() => (isPlaying ? bound(project.isPlaying).onChange(false) : project.play())}
            >
              {isPlaying ? 'Pause' : 'Play'}
            </button>
          </Row>
        </>
      )}
      {asSteps !== undefined && (
        <Check
          label="Numbered files are steps"
          value={asSteps}
          onChange={(asSteps) => openFiles(incomingOf(files), asSteps)}
        />
      )}
    </>
  );
}
