/**
 * What the two pictures share: a canvas that follows its size, the colour scheme and the printer, with one dot for
 * each node to hover over and select. A canvas, because thousands of SVG elements do not zoom smoothly.
 */
import type { PageData } from './data.js';
import { element, one } from './dom.js';
import { formatScore, formatWhole, markOf } from './format.js';
import { placeLabels, type Box, type Dot, type Label } from './labels.js';
import type { Selection } from './selection.js';

const PAPER_WIDTH = 860;
const LONGEST_LABEL = 32;
/** How far beside a dot the pointer may be. */
const REACH = 8;
/** From the centre of a diamond to a corner, for the area of a circle of radius 1. */
const DIAMOND = Math.sqrt(Math.PI / 2);

export abstract class Plot {
  protected readonly canvas: HTMLCanvasElement;
  protected readonly pen: CanvasRenderingContext2D;
  protected width: number = 0;
  protected height: number = 0;
  protected dots: readonly Dot[] = [];
  protected hovered: number | undefined;
  private readonly tip: HTMLElement;
  private readonly colours: Map<string, string> = new Map();
  private readonly labelWidths: number[] = [];
  private waiting: boolean = false;

  constructor(
    figure: HTMLElement,
    protected readonly data: PageData,
    protected readonly selection: Selection,
  ) {
    this.canvas = one('canvas', figure);
    this.tip = one('.tip', figure);
    this.pen = this.canvas.getContext('2d') as CanvasRenderingContext2D;
    selection.onChange(() => this.redraw());
    new ResizeObserver(() => this.refresh()).observe(this.canvas);
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => this.refresh());
    addEventListener('beforeprint', () => this.refresh());
    addEventListener('afterprint', () => this.refresh());
    this.canvas.addEventListener('pointermove', (event) => this.hover(event.buttons ? undefined : this.dotAt(event)));
    this.canvas.addEventListener('pointerleave', () => this.hover(undefined));
    this.canvas.addEventListener('click', (event) => {
      if (event.defaultPrevented) return;
      selection.set(this.dotAt(event)?.node);
      this.uncoverSelection();
    });
  }

  /**
   * If the picture is on the screen, scrolls no more than it takes to show the selected dot. The style sheet's scroll
   * padding keeps it clear of the details, where those lie over the page.
   */
  uncoverSelection(): void {
    const { top, bottom } = this.canvas.getBoundingClientRect();
    if (bottom < 0 || top > innerHeight) return;
    this.paint();
    const dot = this.dots.find(({ node }) => node === this.selection.node);
    if (!dot) return;
    const spot = element('span', { class: 'spot', style: `left: ${dot.x}px; top: ${dot.y}px` });
    this.canvas.after(spot);
    spot.scrollIntoView({ block: 'nearest' });
    spot.remove();
  }

  protected abstract draw(): void;

  /** Draws once before the next frame, however often it is asked. */
  protected redraw(): void {
    if (this.waiting) return;
    this.waiting = true;
    requestAnimationFrame(() => {
      this.waiting = false;
      this.paint();
    });
  }

  /** A custom property of the style sheet. */
  protected style(name: string): string {
    const value = this.colours.get(name) ?? getComputedStyle(this.canvas).getPropertyValue(`--${name}`).trim();
    this.colours.set(name, value);
    return value;
  }

  protected colourOf(node: number): string {
    return this.style(`community-${this.data.nodes[node].community ?? 'none'}`);
  }

  /** The first of `dots` ends up on top. */
  protected drawDots(dots: readonly Dot[], opacity: number): void {
    const { pen } = this;
    pen.globalAlpha = opacity;
    for (const { node, x, y, radius } of [...dots].reverse()) {
      const ringed = node === this.selection.node || node === this.hovered;
      pen.beginPath();
      if (this.data.nodes[node].disambiguation) {
        const reach = radius * DIAMOND;
        pen.moveTo(x, y - reach);
        pen.lineTo(x + reach, y);
        pen.lineTo(x, y + reach);
        pen.lineTo(x - reach, y);
        pen.closePath();
      } else pen.arc(x, y, radius, 0, 2 * Math.PI);
      pen.fillStyle = this.colourOf(node);
      pen.fill();
      if (radius < 4 && !ringed) continue;
      pen.strokeStyle = this.style(ringed ? 'ink' : 'card');
      pen.lineWidth = ringed ? 2 : 1;
      pen.stroke();
    }
    pen.globalAlpha = 1;
  }

  protected labelsFor(dots: readonly Dot[], obstacles: readonly Dot[], frame: Box, insistent: number): Label[] {
    const { pen } = this;
    const widthOf = (node: number): number => (this.labelWidths[node] ??= pen.measureText(this.labelOf(node)).width);
    return placeLabels(dots, obstacles, widthOf, frame, insistent);
  }

  protected drawLabels(labels: readonly Label[]): void {
    const { pen } = this;
    pen.textAlign = 'center';
    pen.lineWidth = 3;
    pen.strokeStyle = this.style('card');
    pen.fillStyle = this.style('ink');
    for (const { node, left, top, width, height } of labels) {
      pen.strokeText(this.labelOf(node), left + width / 2, top + height / 2 + 1);
      pen.fillText(this.labelOf(node), left + width / 2, top + height / 2 + 1);
    }
  }

  private labelOf(node: number): string {
    const letters = [...this.data.nodes[node].name];
    const name = letters.length > LONGEST_LABEL ? [...letters.slice(0, LONGEST_LABEL - 1), '…'] : letters;
    return name.join('') + markOf(this.data.nodes[node]);
  }

  private refresh(): void {
    this.colours.clear();
    const printing = document.documentElement.classList.contains('printing');
    const density = printing ? 2.5 : devicePixelRatio;
    this.width = printing ? PAPER_WIDTH : this.canvas.clientWidth;
    this.height = printing ? PAPER_WIDTH / Number(this.style('shape')) : this.canvas.clientHeight;
    this.canvas.width = Math.round(this.width * density);
    this.canvas.height = Math.round(this.height * density);
    this.pen.scale(density, density);
    this.pen.font = `11.5px ${this.style('sans')}`;
    this.pen.textBaseline = 'middle';
    this.pen.lineJoin = 'round';
    this.paint();
  }

  private paint(): void {
    this.pen.clearRect(0, 0, this.width, this.height);
    if (this.width > 0) this.draw();
  }

  private dotAt({ offsetX, offsetY }: MouseEvent): Dot | undefined {
    const distance = ({ x, y, radius }: Dot): number => Math.hypot(x - offsetX, y - offsetY) - radius;
    return this.dots.filter((dot) => distance(dot) < REACH).sort((a, b) => distance(a) - distance(b))[0];
  }

  private hover(dot: Dot | undefined): void {
    if (dot?.node === this.hovered) return;
    this.hovered = dot?.node;
    this.tip.hidden = !dot;
    this.canvas.style.cursor = dot ? 'pointer' : '';
    this.redraw();
    if (!dot) return;
    const { kind, name, rank, score, counts } = this.data.nodes[dot.node];
    const count = `${this.data.kinds[kind].counts[0]}: ${formatWhole(counts[0])}`;
    this.tip.textContent = `${name}${markOf(this.data.nodes[dot.node])}\nRank ${formatWhole(rank)} · Score ${formatScore(score)} · ${count}`;
    const { offsetWidth, offsetHeight } = this.tip;
    const above = dot.y - dot.radius - offsetHeight - 6;
    const left = Math.max(0, Math.min(this.width - offsetWidth, dot.x - offsetWidth / 2));
    this.tip.style.transform = `translate(${left}px, ${above < 0 ? dot.y + dot.radius + 6 : above}px)`;
  }
}
