/** The matrix is a table on the page, which can be read without a script. For a slide, its cells are drawn. */
import { all, styleOf } from './dom.js';
import { shortened } from './format.js';
import { offerSaving, type Pen } from './save.js';

const WIDTH = 960;
const NAMES_WIDTH = 250;
const LONGEST_NAME = 34;
/** Of a character of a name, on average. */
const LETTER_WIDTH = 7;
const SLANT = Math.PI / 5;

export function offerSavingMatrix(figure: HTMLElement): void {
  const rows = all('tbody tr', figure);
  const names = all('tbody th', figure).map(({ textContent }) => shortened(textContent?.trim() ?? '', LONGEST_NAME));
  const longest = LETTER_WIDTH * Math.max(...names.map(({ length }) => length));
  const isSlanted = longest > (WIDTH - NAMES_WIDTH) / rows.length - 8;
  const wide = (WIDTH - NAMES_WIDTH - (isSlanted ? longest * Math.cos(SLANT) * 0.8 : 0)) / rows.length;
  const high = Math.max(20, Math.min(56, 380 / rows.length));
  const top = 28 + (isSlanted ? longest * Math.sin(SLANT) : 0);

  const write = (pen: Pen, text: string, x: number, y: number, textAlign: CanvasTextAlign, angle: number = 0): void => {
    pen.save();
    Object.assign(pen, { textAlign, fillStyle: styleOf(figure, 'ink') });
    pen.translate(x, y);
    pen.rotate(-angle);
    pen.fillText(text, 0, 0);
    pen.restore();
  };
  const paint = (pen: Pen): void => {
    pen.font = `${rows.length > 12 ? 11 : 13}px ${styleOf(figure, 'sans')}`;
    rows.forEach((row, down) => {
      const y = top + down * high;
      write(pen, names[down], NAMES_WIDTH - 10, y + high / 2, 'right');
      write(
        pen,
        names[down],
        NAMES_WIDTH + (down + 0.5) * wide,
        top - 12,
        isSlanted ? 'left' : 'center',
        isSlanted ? SLANT : 0,
      );
      all('td', row).forEach((cell, across) => {
        const x = NAMES_WIDTH + across * wide;
        pen.fillStyle = styleOf(cell, 'tint');
        pen.globalAlpha = parseFloat(styleOf(cell, 'share')) / 100;
        pen.fillRect(x + 1, y + 1, wide - 2, high - 2);
        pen.globalAlpha = 1;
        write(pen, cell.textContent?.trim() ?? '', x + wide / 2, y + high / 2, 'center');
      });
    });
  };
  offerSaving(figure, { width: WIDTH, height: top + rows.length * high, paint });
}
