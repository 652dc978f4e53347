/**
 * Saves a picture for a slide: on white, with its title, legend and source. One drawing serves both formats, because
 * svgcanvas gives a pen that writes SVG. No image is loaded on the way, which the page's security policy would forbid.
 */
import { Context } from 'svgcanvas';
import { printable } from '../../../common/printable.js';
import { all, element, one, styleOf } from './dom.js';
import { shortened } from './format.js';

export type Pen = CanvasRenderingContext2D;

export interface Drawing {
  readonly width: number;
  readonly height: number;
  paint(pen: Pen): void;
  /** Called once the page has its own colours again. */
  done?(): void;
}

/** A word or a legend's entry, which stays on one line. */
interface Piece {
  readonly text: string;
  readonly dot?: string;
}

interface Placed extends Piece {
  readonly x: number;
  readonly y: number;
  readonly font: string;
  readonly ink: string;
}

const MARGIN = 24;
const DOT_ROOM = 15;
const LONGEST_PIECE = 60;
const PNG_DENSITY = 3;
/** From the middle of a line of text to its baseline, as a share of its size. */
const BASELINE = 0.35;

function legendOf(figure: HTMLElement): Piece[] {
  const legend = figure.dataset.legend === undefined ? figure : one(figure.dataset.legend);
  return all('.legend > *', legend).map((item) => {
    const dot = item.querySelector('.dot');
    return {
      text: (item.textContent ?? '').replace(/\s+/g, ' ').trim(),
      dot: dot ? styleOf(dot, 'colour') : undefined,
    };
  });
}

/** Puts the words above and below the drawing. */
function sheetOf(figure: HTMLElement, drawing: Drawing): Drawing {
  const ruler = element('canvas', {}).getContext('2d') as Pen;
  const placed: Placed[] = [];
  let y = MARGIN;
  const write = (content: string | Piece[], size: number, colour: string, weight: string = 'normal'): void => {
    const isText = typeof content === 'string';
    const font = (ruler.font = `${weight} ${size}px ${styleOf(figure, 'sans')}`);
    const pieces: Piece[] = isText ? content.split(' ').map((text) => ({ text })) : content;
    let x = 0;
    for (const piece of pieces) {
      const text = shortened(piece.text, LONGEST_PIECE);
      const width = ruler.measureText(text).width + (piece.dot ? DOT_ROOM : 0);
      if (x > 0 && x + width > drawing.width) [x, y] = [0, y + 1.5 * size];
      const next = { ...piece, text, font, x: MARGIN + x, y: y + 0.75 * size, ink: styleOf(figure, colour) };
      const line = isText && x > 0 && placed.pop();
      placed.push(line ? { ...line, text: `${line.text} ${text}` } : next);
      x += width + (isText ? ruler.measureText(' ').width : 18);
    }
    if (pieces.length > 0) y += 1.5 * size + 2;
  };
  write(figure.dataset.title ?? '', 22, 'ink', 'bold');
  write(document.title, 14, 'muted');
  const top = y + 6;
  y = top + drawing.height + 8;
  write(legendOf(figure), 13, 'ink');
  write(`${figure.dataset.note ?? ''} Source: ${one('.subject').textContent}.`.trim(), 11, 'muted');
  const [width, height] = [drawing.width + 2 * MARGIN, Math.ceil(y + MARGIN / 2)];
  const paint = (pen: Pen): void => {
    pen.fillStyle = styleOf(figure, 'card');
    pen.fillRect(0, 0, width, height);
    pen.textBaseline = 'middle';
    for (const { text, dot, x, y, font, ink } of placed) {
      Object.assign(pen, { font, fillStyle: ink });
      pen.fillText(text, x + (dot ? DOT_ROOM : 0), y);
      if (!dot) continue;
      pen.beginPath();
      pen.arc(x + 5, y, 5, 0, 2 * Math.PI);
      pen.fillStyle = dot;
      pen.fill();
    }
    // Without this, svgcanvas would clip the words as well.
    pen.save();
    pen.translate(MARGIN, top);
    pen.beginPath();
    pen.rect(0, 0, drawing.width, drawing.height);
    pen.clip();
    drawing.paint(pen);
  };
  return { width, height, paint };
}

function svgOf({ width, height, paint }: Drawing): Blob {
  const pen = new Context({ width, height });
  paint(pen);
  const svg = pen.getSvg();
  svg.setAttribute('viewBox', `0 0 ${width} ${height}`);
  for (const text of Array.from(svg.querySelectorAll('text'))) {
    // XML cannot hold control characters, and not every program for slides knows dominant-baseline.
    text.textContent = printable(text.textContent ?? '');
    if (text.getAttribute('dominant-baseline') !== 'central') continue;
    const lower = BASELINE * parseFloat(text.getAttribute('font-size') ?? '');
    text.setAttribute('y', String(Number(text.getAttribute('y')) + lower));
    text.removeAttribute('dominant-baseline');
  }
  return new Blob([new XMLSerializer().serializeToString(svg)], { type: 'image/svg+xml' });
}

function pngOf({ width, height, paint }: Drawing): Promise<Blob | null> {
  const canvas = element('canvas', { width: String(width * PNG_DENSITY), height: String(height * PNG_DENSITY) });
  const pen = canvas.getContext('2d') as Pen;
  pen.scale(PNG_DENSITY, PNG_DENSITY);
  paint(pen);
  return new Promise((resolve) => canvas.toBlob(resolve));
}

/** Wires the figure's buttons. Its `data-title` and `data-note` go onto the picture, and `data-file` names the file. */
export function offerSaving(figure: HTMLElement, drawing: Drawing): void {
  const save = async (format: string | undefined): Promise<void> => {
    const { classList } = document.documentElement;
    classList.add('saving');
    const made = (format === 'svg' ? svgOf : pngOf)(sheetOf(figure, drawing));
    classList.remove('saving');
    drawing.done?.();
    const file = await made;
    if (file) element('a', { href: URL.createObjectURL(file), download: `${figure.dataset.file}.${format}` }).click();
  };
  for (const button of all('[data-save]', figure))
    button.addEventListener('click', () => void save(button.dataset.save));
}
