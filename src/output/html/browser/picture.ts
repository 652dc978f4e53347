/** A canvas that follows its size, the colour scheme and the printer, and that can be saved. */
import { one, styleOf, whileShown } from './dom.js';
import { offerSaving, type Pen } from './save.js';

const PAPER_WIDTH = 860;
/** With its title and legend, this about fills a wide slide. */
const ON_SLIDE = { width: 960, height: 450 };

export abstract class Picture {
  protected readonly canvas: HTMLCanvasElement;
  protected pen: Pen;
  protected width: number = 0;
  protected height: number = 0;
  private readonly styles: Map<string, string> = new Map();
  private waiting: boolean = false;

  constructor(figure: HTMLElement) {
    this.canvas = one('canvas', figure);
    this.pen = this.canvas.getContext('2d') as Pen;
    new ResizeObserver(() => this.refresh()).observe(this.canvas);
    matchMedia('(prefers-color-scheme: dark)').addEventListener('change', () => this.refresh(), whileShown());
    addEventListener('beforeprint', () => this.refresh(), whileShown());
    addEventListener('afterprint', () => this.refresh(), whileShown());
    offerSaving(figure, {
      ...ON_SLIDE,
      paint: (pen) => this.paintWith(pen, ON_SLIDE.width, ON_SLIDE.height),
      done: () => this.refresh(),
    });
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
    const value = this.styles.get(name) ?? styleOf(this.canvas, name);
    this.styles.set(name, value);
    return value;
  }

  protected paint(): void {
    this.pen.clearRect(0, 0, this.width, this.height);
    if (this.width > 0) this.draw();
  }

  private refresh(): void {
    const { canvas } = this;
    const printing = document.documentElement.classList.contains('printing');
    const density = printing ? 2.5 : devicePixelRatio;
    const width = printing ? PAPER_WIDTH : canvas.clientWidth;
    const height = printing ? PAPER_WIDTH / Number(styleOf(canvas, 'shape')) : canvas.clientHeight;
    canvas.width = Math.round(width * density);
    canvas.height = Math.round(height * density);
    const pen = canvas.getContext('2d') as Pen;
    pen.scale(density, density);
    pen.clearRect(0, 0, width, height);
    this.paintWith(pen, width, height);
  }

  private paintWith(pen: Pen, width: number, height: number): void {
    this.styles.clear();
    [this.pen, this.width, this.height] = [pen, width, height];
    pen.font = `11.5px ${this.style('sans')}`;
    pen.textBaseline = 'middle';
    pen.lineJoin = 'round';
    if (width > 0) this.draw();
  }
}
