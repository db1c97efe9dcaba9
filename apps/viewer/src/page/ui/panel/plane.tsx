import type { Vector } from '@triptych/core';
import type { Exhibit } from '@triptych/staging/internal';
import { normalAlong } from '../../state/exhibits.js';
import { Row, Switch } from '../controls.js';
import { Amount } from '../numbers.js';
import { useEditing } from './editing.js';

const AXES = ['x', 'y', 'z'];

/** Where a plane lies. Across an axis its position is that coordinate, and when tilted its distance from the origin. */
export function PlaneSettings({ exhibit }: { exhibit: Exhibit<'slice' | 'contours' | 'arrows'> }) {
  const { presentation, change } = useEditing(exhibit);
  const { position, normal } = exhibit;
  const box = presentation.bounds ?? [0, 0, 0, 1, 1, 1];
  const axis = normal.filter(Boolean).length === 1 ? normal.findIndex(Boolean) : -1;
  const direction = axis < 0 ? normal : normal.map((part) => Math.abs(Math.sign(part)));
  const along = (point: readonly number[]) => point.reduce((sum, value, i) => sum + value * direction[i], 0);
  const [low, high] = [0, 3].map((end) => along(direction.map((part, i) => box[i + (part < 0 ? 3 - end : end)])));
  const slide = (to: number) => {
    const moved = position.map((value, i) => (i === axis ? to : value + (to - along(position)) * direction[i]));
    change({ position: moved as Vector });
  };
  return (
    <>
      <Row title="Across">
        <Switch
          label="Across"
          options={{ x: 'X', y: 'Y', z: 'Z' }}
          value={AXES[axis] ?? 'tilted'}
          onChange={(name) => change({ normal: normalAlong(AXES.indexOf(name)) })}
        />
        {exhibit.kind === 'slice' && (
          <button type="button" onClick={() => change({ normal: normal.map((part) => 0 - part) as Vector })}>
            Flip
          </button>
        )}
      </Row>
      <Amount label="Position" range={[low, high]} value={along(position)} onChange={slide} />
    </>
  );
}
