// Only +, -, *, / and sqrt are used here. They are exact to the bit on every machine, so masks are too.

/** How much of each pixel a shape covers, from 0 to 255. `left` and `top` place it from the shape's origin. */
export interface Mask {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly coverage: Uint8Array;
}

/** x and y of each corner, in pixels, with y downwards. */
export type Contour = readonly number[];

/** The lines across each row of pixels along which coverage is measured. */
const SCANS = 16;

/** Covers nothing. */
export function emptyMask(left = 0, top = 0, width = 0, height = 0): Mask {
  return { left, top, width, height, coverage: new Uint8Array(width * height) };
}

function maskAround(contours: readonly Contour[]): Mask {
  const [low, high] = [
    [Infinity, Infinity],
    [-Infinity, -Infinity],
  ];
  for (const contour of contours) {
    contour.forEach((value, i) => {
      low[i % 2] = Math.min(low[i % 2], Math.floor(value));
      high[i % 2] = Math.max(high[i % 2], Math.ceil(value));
    });
  }
  return low[0] < high[0] ? emptyMask(low[0], low[1], high[0] - low[0], high[1] - low[1]) : emptyMask();
}

/** Fills contours by the non-zero rule. */
export function fill(contours: readonly Contour[]): Mask {
  const mask = maskAround(contours);
  const { left, top, width, height, coverage } = mask;
  const scans = Array.from({ length: SCANS * height }, (): [x: number, turn: number][] => []);
  for (const contour of contours) {
    for (let i = 0; i < contour.length; i += 2) {
      const next = (i + 2) % contour.length;
      const [x0, x1] = [contour[i] - left, contour[next] - left];
      const [y0, y1] = [SCANS * (contour[i + 1] - top) - 0.5, SCANS * (contour[next + 1] - top) - 0.5];
      for (let y = Math.ceil(Math.min(y0, y1)); y < Math.max(y0, y1); y++) {
        scans[y]?.push([x0 + ((x1 - x0) * (y - y0)) / (y1 - y0), Math.sign(y1 - y0)]);
      }
    }
  }
  // Each span adds a step up and a step down, and a running sum along the row turns the steps into coverage.
  const steps = new Float64Array(width + 2);
  for (let row = 0; row < height; row++) {
    for (const crossings of scans.slice(SCANS * row, SCANS * (row + 1))) {
      let winding = 0;
      for (const [x, turn] of crossings.sort((a, b) => a[0] - b[0])) {
        const step = +(winding + turn !== 0) - +(winding !== 0);
        const column = Math.max(Math.floor(x), 0);
        steps[column] += step * (column + 1 - x);
        steps[column + 1] += step * (x - column);
        winding += turn;
      }
    }
    for (let column = 0, sum = 0; column < width; column++) {
      sum += steps[column];
      coverage[row * width + column] = Math.round((255 * sum) / SCANS);
    }
    steps.fill(0);
  }
  return mask;
}

/** A mask grown by `radius` pixels on every side. */
export function grown({ left, top, width, height, coverage }: Mask, radius: number): Mask {
  if (!width) return emptyMask();
  const reach = Math.ceil(radius);
  const mask = emptyMask(left - reach, top - reach, width + 2 * reach, height + 2 * reach);
  const solid = (x: number, y: number) => x >= 0 && x < width && coverage[y * width + x] === 255;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const share = coverage[y * width + x] / 255;
      if (!share) continue;
      const around = solid(x - 1, y) && solid(x + 1, y) && solid(x, y - 1) && solid(x, y + 1) ? 0 : reach;
      for (let dy = -around; dy <= around; dy++) {
        for (let dx = -around; dx <= around; dx++) {
          const at = (y + reach + dy) * mask.width + x + reach + dx;
          const value = Math.round(255 * Math.min(radius + share - Math.sqrt(dx * dx + dy * dy), 1));
          if (value > mask.coverage[at]) mask.coverage[at] = value;
        }
      }
    }
  }
  return mask;
}

/** A disc whose box starts at the origin. */
export function disc(diameter: number): Mask {
  const mask = emptyMask(0, 0, diameter, diameter);
  for (let i = 0; i < mask.coverage.length; i++) {
    const [x, y] = [i % diameter, Math.floor(i / diameter)].map((place) => place + 0.5 - diameter / 2);
    mask.coverage[i] = Math.round(255 * Math.min(Math.max(diameter / 2 + 0.5 - Math.sqrt(x * x + y * y), 0), 1));
  }
  return mask;
}
