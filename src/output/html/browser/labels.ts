/** Greedy label placement: each dot in turn takes the first free spot around it, or goes without a label. */

export interface Dot {
  readonly node: number;
  readonly x: number;
  readonly y: number;
  readonly radius: number;
}

export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface Label extends Box {
  readonly node: number;
}

const HEIGHT = 14;
const GAP = 3;
/** A label nearer than this to another dot might be read as that dot's. */
const ELBOW_ROOM = 7;

function overlap(a: Box, b: Box): boolean {
  return a.left < b.left + b.width && b.left < a.left + a.width && a.top < b.top + b.height && b.top < a.top + a.height;
}

function inside(box: Box, frame: Box): boolean {
  return (
    box.left >= frame.left &&
    box.top >= frame.top &&
    box.left + box.width <= frame.left + frame.width &&
    box.top + box.height <= frame.top + frame.height
  );
}

function spotsAround({ x, y, radius }: Dot, width: number): Box[] {
  const [right, left] = [x + radius, x - radius - width];
  const [below, above] = [y + radius + 1, y - radius - 1 - HEIGHT];
  const corners = [
    [x - width / 2, below],
    [x - width / 2, above],
    [right, y - HEIGHT / 2],
    [left, y - HEIGHT / 2],
    ...[x - radius, x + radius - width].flatMap((side) => [
      [side, below],
      [side, above],
    ]),
  ];
  return corners.map(([left, top]) => ({ left, top, width, height: HEIGHT }));
}

/**
 * Labels for `dots`, which come most important first. No label covers another, and only the first `insistent` may
 * cover one of the `obstacles`.
 */
export function placeLabels(
  dots: readonly Dot[],
  obstacles: readonly Dot[],
  widthOf: (node: number) => number,
  frame: Box,
  insistent: number,
): Label[] {
  const squares = (margin: number): Label[] =>
    obstacles.map(({ node, x, y, radius }) => {
      const half = radius * 0.85 + margin;
      return { node, left: x - half, top: y - half, width: 2 * half, height: 2 * half };
    });
  const [near, covered] = [squares(ELBOW_ROOM), squares(0)];
  const labels: Label[] = [];
  dots.forEach((dot, place) => {
    const free = spotsAround(dot, widthOf(dot.node) + 2 * GAP).filter(
      (spot) => inside(spot, frame) && !labels.some((label) => overlap(label, spot)),
    );
    const clearOf = (boxes: readonly Label[]): Box | undefined =>
      free.find((spot) => !boxes.some((box) => box.node !== dot.node && overlap(box, spot)));
    const spot = clearOf(near) ?? clearOf(covered) ?? (place < insistent ? free[0] : undefined);
    if (spot) labels.push({ ...spot, node: dot.node });
  });
  return labels;
}
