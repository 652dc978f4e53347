/**
 * Fits a force layout to a landscape frame. Left alone it has a crowded core and a few far outliers, so each axis is
 * partly evened out, and nodes that are still too close for their labels are pushed apart.
 */

export interface Point {
  x: number;
  y: number;
}

/** The picture's usual size in pixels. */
export const FRAME = { width: 860, height: 560 } as const;

/** 0 keeps the layout's distances; 1 spaces the nodes evenly along each axis. */
const EVENNESS = 0.55;
/** Labels run sideways, so a node needs more room across than down. */
const STRETCH = 1.6;
const PUSHES = 40;

function turnLongSideAcross(points: readonly Point[]): void {
  const mean = (of: (point: Point) => number): number => points.reduce((sum, p) => sum + of(p), 0) / points.length;
  const [x0, y0] = [mean((p) => p.x), mean((p) => p.y)];
  const covariance = mean((p) => (p.x - x0) * (p.y - y0));
  const angle =
    Math.atan2(
      2 * covariance,
      mean((p) => (p.x - x0) ** 2 - (p.y - y0) ** 2),
    ) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  for (const p of points) [p.x, p.y] = [p.x * cos + p.y * sin, p.y * cos - p.x * sin];
}

function evenOut(points: readonly Point[], axis: keyof Point, length: number): void {
  const sorted = points.toSorted((one, other) => one[axis] - other[axis]);
  const least = sorted[0][axis];
  const span = sorted[sorted.length - 1][axis] - least || 1;
  sorted.forEach((point, place) => {
    point[axis] = length * ((1 - EVENNESS) * ((point[axis] - least) / span) + (EVENNESS * place) / (sorted.length - 1));
  });
}

function pushApart(points: readonly Point[], height: number): void {
  const gap = (points.length > 300 ? 0.6 : 0.72) * Math.sqrt((FRAME.width * height) / STRETCH / points.length);
  for (let push = 0; push < PUSHES; push++) {
    const sorted = points.toSorted((one, other) => one.y - other.y);
    sorted.forEach((one, at) => {
      for (let next = at + 1; next < sorted.length && sorted[next].y - one.y < gap; next++) {
        const other = sorted[next];
        const [dx, dy] = [other.x - one.x, other.y - one.y];
        const distance = Math.sqrt((dx / STRETCH) ** 2 + dy ** 2);
        if (distance >= gap || distance === 0) continue;
        const share = (gap - distance) / distance / 3;
        [one.x, one.y] = [one.x - dx * share, one.y - dy * share];
        [other.x, other.y] = [other.x + dx * share, other.y + dy * share];
      }
    });
    for (const point of points) {
      point.x = Math.max(0, Math.min(FRAME.width, point.x));
      point.y = Math.max(0, Math.min(height, point.y));
    }
  }
}

/** Moves the linked nodes into the frame, and lines up the others in rows below them. */
export function fitToFrame(linked: readonly Point[], alone: readonly Point[]): void {
  const share = linked.length === 0 ? 1 : Math.min(0.4, 0.04 + alone.length / (alone.length + linked.length));
  const columns = Math.min(alone.length, Math.max(6, Math.ceil(Math.sqrt((alone.length * 0.45) / share))));
  const rows = alone.length === 0 ? 0 : Math.ceil(alone.length / columns);
  const rowHeight = Math.min(36, (FRAME.height * share) / Math.max(1, rows));
  const bottom = linked.length === 0 ? (FRAME.height + (rows - 1) * rowHeight) / 2 : FRAME.height;
  alone.forEach((point, at) => {
    point.x = (((at % columns) + 0.5) / columns) * FRAME.width;
    point.y = bottom - (rows - 1 - Math.floor(at / columns)) * rowHeight;
  });
  if (linked.length === 0) return;
  const height = FRAME.height - (rows === 0 ? 0 : rows * rowHeight + 16);
  turnLongSideAcross(linked);
  evenOut(linked, 'x', FRAME.width);
  evenOut(linked, 'y', height);
  pushApart(linked, height);
}
