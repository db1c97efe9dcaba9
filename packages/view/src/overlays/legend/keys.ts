import type { Color } from '@triptych/core';
import { layOut } from '../../text/layout.js';
import { type Measures, type Panel, paintFrame, stacked } from './panel.js';

/** A swatch with its text. */
export function keyOf(color: Color, label: string, { em, hair, stub, breadth }: Measures): Panel {
  const block = layOut(label, em);
  const indent = breadth + 2 * (stub + hair);
  const height = Math.max(breadth, block.height);
  return {
    width: indent + block.width,
    height,
    paint(sheet, left, top, ink) {
      const swatch = [left, top + ((height - breadth) >> 1), breadth, breadth] as const;
      sheet.box(swatch, color);
      paintFrame(sheet, swatch, hair, ink);
      sheet.text(block, left + indent, top + ((height - block.height) >> 1), ink);
    },
  };
}

/** Keys in columns or in rows, with as many in each as `room` holds. */
export function flowed(keys: readonly Panel[], side: 'width' | 'height', room: number, { em }: Measures): Panel {
  const gaps = { width: Math.round(em), height: Math.round(em / 2) };
  const lines: Panel[][] = [];
  let used = Infinity;
  for (const key of keys) {
    if (used + key[side] > room) {
      lines.push([]);
      used = 0;
    }
    lines[lines.length - 1].push(key);
    used += key[side] + gaps[side];
  }
  const across = side === 'width' ? 'height' : 'width';
  return stacked(
    lines.map((line) => stacked(line, gaps[side], side)),
    gaps[across],
    across,
  );
}
