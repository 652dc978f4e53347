/** The network: a dot's area grows with its score, and its colour tells its community or its group. */
import { Camera, ZOOM_STEP } from './camera.js';
import type { PageData } from './data.js';
import { all } from './dom.js';
import type { Dot } from './labels.js';
import { Plot } from './plot.js';
import type { Selection } from './selection.js';

const MARGIN = { x: 0.055, y: 0.055 };
/** The share of the picture that the dots cover. */
const INK = 0.05;
const LARGEST_RADIUS = 22;
/** The area of the lowest score, beside 1 for the highest. A faculty's scores can lie within a few percent. */
const SMALLEST_AREA = 0.1;
/** One label is tried for so many square pixels. */
const AREA_PER_LABEL = 4000;
const ZOOM_FACTORS: Readonly<Record<string, number>> = { in: ZOOM_STEP, out: 1 / ZOOM_STEP, fit: 0 };

export class Network extends Plot {
  private readonly camera: Camera;
  private readonly areas: readonly number[];
  /** The entry of the legend that is pressed. */
  private litColour: string | undefined;

  constructor(figure: HTMLElement, data: PageData, selection: Selection) {
    super(figure, data, selection);
    this.camera = new Camera(this.canvas, () => this.redraw());
    const scores = data.points.map((_, node) => data.nodes[node].score);
    const [least, most] = [Math.min(...scores), Math.max(...scores)];
    const smallest = Math.min(SMALLEST_AREA, least / most || 0);
    const shareOf = (score: number): number => (most - least > most * 1e-9 ? (score - least) / (most - least) : 1);
    this.areas = scores.map((score) => smallest + (1 - smallest) * shareOf(score));
    for (const button of all('[data-zoom]', figure)) {
      button.addEventListener('click', () => this.camera.zoomBy(ZOOM_FACTORS[button.dataset.zoom ?? 'fit']));
    }
    const legend = all('[data-community]', figure);
    const light = (colour: string | undefined): void => {
      this.litColour = colour;
      for (const button of legend) button.setAttribute('aria-pressed', String(button.dataset.community === colour));
    };
    legend.forEach((button) =>
      button.addEventListener('click', () => {
        const wanted = this.litColour === button.dataset.community ? undefined : button.dataset.community;
        selection.set(undefined);
        light(wanted);
      }),
    );
    selection.onChange(() => {
      light(undefined);
      if (selection.node !== undefined && selection.node < data.points.length) {
        this.camera.reveal(...this.positionOf(selection.node));
      }
    });
  }

  /** Takes the reader to the selection, or to its neighbours if it has no dot itself. */
  goToSelection(): void {
    const { node } = this.selection;
    if (node !== undefined && node < this.data.points.length) this.camera.reveal(...this.positionOf(node));
    else this.camera.zoomBy(0);
    this.canvas.scrollIntoView({ block: 'start' });
    this.canvas.focus({ preventScroll: true });
    this.uncoverSelection();
  }

  protected draw(): void {
    const { width, height } = this;
    const dots = this.placeDots();
    const visible = ({ x, y, radius }: Dot): boolean =>
      x > -radius && y > -radius && x < width + radius && y < height + radius;
    const lit = this.litNodes();
    const front = (lit ? [...lit].map((node) => dots[node]) : dots).filter(visible);
    this.dots = dots.filter(visible);
    this.drawTies(dots, visible, lit ? 0.3 : 1);
    if (lit)
      this.drawDots(
        this.dots.filter(({ node }) => !lit.has(node)),
        0.18,
      );
    this.drawSelectedLinks(dots);
    this.drawDots(front, 1);
    const crowded = front.length > 300;
    const named = front.slice(0, Math.ceil((width * height) / AREA_PER_LABEL / (crowded ? 2.5 : 1)));
    this.drawLabels(this.labelsFor(named, named, { left: 2, top: 2, width: width - 4, height: height - 4 }, 10));
  }

  private positionOf(node: number): [number, number] {
    const [x, y] = this.data.points[node];
    return [MARGIN.x + x * (1 - 2 * MARGIN.x), MARGIN.y + y * (1 - 2 * MARGIN.y)];
  }

  private placeDots(): Dot[] {
    const { width, height, camera, data } = this;
    const byInk = Math.sqrt((INK * width * height) / Math.PI / this.areas.reduce((sum, area) => sum + area));
    const unit = Math.min(byInk, LARGEST_RADIUS) * camera.zoom ** 0.4;
    return data.points.map((_, node) => {
      const [x, y] = this.positionOf(node);
      return {
        node,
        x: (x - camera.left) * camera.zoom * width,
        y: (y - camera.top) * camera.zoom * height,
        radius: Math.max(data.points.length > 300 ? 1.5 : 3, unit * Math.sqrt(this.areas[node])),
      };
    });
  }

  /** The nodes that stand out, most important first; nothing if all do. */
  private litNodes(): Set<number> | undefined {
    const { selection, litColour, data } = this;
    if (litColour !== undefined) {
      return new Set([...data.points.keys()].filter((node) => this.coloursOf(node).map(String).includes(litColour)));
    }
    if (selection.node === undefined) return undefined;
    const nodes = [selection.node, ...selection.neighbours.map(({ node }) => node)];
    return new Set(nodes.filter((node) => node < data.points.length));
  }

  /** Ties between dots of one colour take it. The others are fainter, the more so the more there are. */
  private drawTies(dots: readonly Dot[], visible: (dot: Dot) => boolean, opacity: number): void {
    const { pen, data } = this;
    const shown = data.ties.filter(([a, b]) => visible(dots[a]) || visible(dots[b]));
    const thinness = Math.min(1, (400 / shown.length) ** 0.4);
    // Who writes across a roster's groups is what the reader looks for.
    const between = data.isColouredByColumn ? 0.7 : 0.38;
    for (const [a, b] of shown) {
      const shared = this.coloursOf(a).find((colour) => this.coloursOf(b).includes(colour));
      const within = shared !== undefined && shared !== 'other';
      pen.strokeStyle = this.ink(within ? shared : 'none');
      pen.lineWidth = Math.max(0.5, thinness) * (within ? 1.4 : 1);
      pen.globalAlpha = opacity * (within ? 0.55 : between * thinness);
      this.line(dots[a], dots[b]);
    }
  }

  private drawSelectedLinks(dots: readonly Dot[]): void {
    const { pen, selection } = this;
    if (selection.node === undefined || selection.node >= dots.length) return;
    const neighbours = selection.neighbours.filter(({ node }) => node < dots.length);
    const most = Math.max(1, ...neighbours.map(({ papers }) => papers));
    pen.strokeStyle = this.ink(this.coloursOf(selection.node)[0]);
    pen.globalAlpha = 0.6;
    for (const { node, papers } of neighbours) {
      pen.lineWidth = 0.8 + 4 * (papers / most) ** 0.75;
      this.line(dots[selection.node], dots[node]);
    }
  }

  private line(from: Dot, to: Dot): void {
    this.pen.beginPath();
    this.pen.moveTo(from.x, from.y);
    this.pen.lineTo(to.x, to.y);
    this.pen.stroke();
  }
}
