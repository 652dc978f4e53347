/**
 * What the network and the scatter plot share: one dot for each node, to hover over and select. They are canvases,
 * because thousands of SVG elements do not zoom smoothly.
 */
import type { Colour, PageData } from './data.js';
import { element, one } from './dom.js';
import { formatScore, formatWhole, markOf, shortened } from './format.js';
import { placeLabels, type Box, type Dot, type Label } from './labels.js';
import { Picture } from './picture.js';
import type { Selection } from './selection.js';

const LONGEST_LABEL = 32;
/** How far beside a dot the pointer may be. */
const REACH = 8;
/** From the centre of a diamond to a corner, for the area of a circle of radius 1. */
const DIAMOND = Math.sqrt(Math.PI / 2);

export abstract class Plot extends Picture {
  protected dots: readonly Dot[] = [];
  protected hovered: number | undefined;
  private readonly tip: HTMLElement;

  constructor(
    figure: HTMLElement,
    protected readonly data: PageData,
    protected readonly selection: Selection,
  ) {
    super(figure);
    this.tip = one('.tip', figure);
    selection.onChange(() => this.redraw());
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

  protected coloursOf(node: number): readonly Colour[] {
    return this.data.nodes[node].colours ?? ['none'];
  }

  protected ink(colour: Colour): string {
    return this.style(`community-${colour}`);
  }

  /** The first of `dots` ends up on top. */
  protected drawDots(dots: readonly Dot[], opacity: number): void {
    const { pen } = this;
    pen.globalAlpha = opacity;
    for (const dot of [...dots].reverse()) {
      const ringed = dot.node === this.selection.node || dot.node === this.hovered;
      const colours = this.coloursOf(dot.node);
      if (colours.length > 1) this.drawSlices(dot, colours);
      else {
        this.outline(dot);
        pen.fillStyle = this.ink(colours[0]);
        pen.fill();
      }
      if (dot.radius < 4 && !ringed) continue;
      pen.strokeStyle = this.style(ringed ? 'ink' : 'card');
      pen.lineWidth = ringed ? 2 : 1;
      pen.stroke();
    }
    pen.globalAlpha = 1;
  }

  private outline({ node, x, y, radius }: Dot): void {
    const { pen } = this;
    pen.beginPath();
    if (!this.data.nodes[node].disambiguation) return pen.arc(x, y, radius, 0, 2 * Math.PI);
    const reach = radius * DIAMOND;
    pen.moveTo(x, y - reach);
    pen.lineTo(x + reach, y);
    pen.lineTo(x, y + reach);
    pen.lineTo(x - reach, y);
    pen.closePath();
  }

  /** Leaves the pen with the dot's outline. */
  private drawSlices(dot: Dot, colours: readonly Colour[]): void {
    const { pen } = this;
    const angle = (at: number): number => 2 * Math.PI * (at / colours.length + 0.75);
    pen.save();
    this.outline(dot);
    pen.clip();
    colours.forEach((colour, at) => {
      pen.beginPath();
      pen.moveTo(dot.x, dot.y);
      pen.arc(dot.x, dot.y, dot.radius * DIAMOND, angle(at), angle(at + 1));
      pen.fillStyle = this.ink(colour);
      pen.fill();
    });
    pen.restore();
    this.outline(dot);
  }

  protected labelsFor(dots: readonly Dot[], obstacles: readonly Dot[], frame: Box, insistent: number): Label[] {
    const { pen } = this;
    const widthOf = (node: number): number => pen.measureText(this.labelOf(node)).width;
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
    return shortened(this.data.nodes[node].name, LONGEST_LABEL) + markOf(this.data.nodes[node]);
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
