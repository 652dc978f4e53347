/**
 * One figure over some periods, as inline SVG. It has bars and no line, since periods may overlap or leave gaps.
 * It is drawn in the colour of the text around it, and needs no style sheet.
 */
import { html, type Markup } from './markup.js';

export interface PeriodBar {
  /** Such as `2010-2014`. */
  readonly label: string;
  /** At least 0. With null, a dot takes the place of the bar. */
  readonly value: number | null;
  /** The value as it is written, or what null means. */
  readonly text: string;
  /** The data may cover only a part of the period. Its bar is hollow. */
  readonly partial?: boolean;
}

export interface PeriodChart {
  /** What the values are, such as `Score`. */
  readonly title: string;
  readonly bars: readonly PeriodBar[];
  /** The value of a bar of full height, for charts that share a scale. Default: the largest. */
  readonly most?: number;
}

interface Frame {
  readonly width: number;
  readonly height: number;
  /** The room above and below the bars. */
  readonly margin: number;
}

const SMALL = { height: 20, perBar: 12, widest: 96 } as const;
const FULL: Frame = { width: 260, height: 104, margin: 17 };
const FONT_SIZE = 10;
const WIDTH_OF_CHARACTER = 0.58 * FONT_SIZE;
const WIDEST_BAR = 40;

/** For a cell of a table. Its words show when the pointer rests on it. */
export function smallPeriodChart(chart: PeriodChart): Markup {
  const width = Math.min(SMALL.widest, SMALL.perBar * chart.bars.length);
  return draw(chart, { width, height: SMALL.height, margin: 1 });
}

/** With the values above the bars and the periods below, as far as they have room. */
export function fullPeriodChart(chart: PeriodChart): Markup {
  const { bars } = chart;
  const step = FULL.width / bars.length;
  const slotsFor = (text: string): number => Math.ceil((text.length * WIDTH_OF_CHARACTER) / step);
  const everyNth = Math.max(...bars.map(({ label }) => slotsFor(label)));
  const valuesFit = bars.every(({ value, text }) => value === null || slotsFor(text) <= 1);
  const words = (text: string, x: number, y: number): Markup =>
    html`<text x="${rounded(x)}" y="${rounded(y)}">${text}</text>`;
  return draw(chart, FULL, ({ label, value, text }, at, x, top) => [
    valuesFit && value !== null && words(text, x, top - 4),
    at % everyNth === Math.floor(everyNth / 2) && words(label, x, FULL.height - 3),
  ]);
}

type Labels = (bar: PeriodBar, at: number, x: number, top: number) => (Markup | false)[];

function draw({ title, bars, most }: PeriodChart, { width, height, margin }: Frame, labels?: Labels): Markup {
  const step = width / bars.length;
  const thickness = Math.min(WIDEST_BAR, 0.7 * step);
  const floor = height - margin;
  const scale = (floor - margin) / ((most ?? Math.max(...bars.map(({ value }) => value ?? 0))) || 1);
  const marks = bars.map((bar, at) => {
    const x = step * (at + 0.5);
    const length = Math.max(1, scale * (bar.value ?? 0));
    const outline = `M${rounded(x - thickness / 2)} ${floor}v-${rounded(length)}h${rounded(thickness)}V${floor}z`;
    const mark =
      bar.value === null
        ? html`<circle cx="${rounded(x)}" cy="${floor - 1}" r="1" />`
        : html`<path d="${outline}" ${bar.partial && html`fill="none" stroke="currentColor"`} />`;
    return [mark, labels?.(bar, at, x, floor - length)];
  });
  const described = bars.map(({ label, text, partial }) => `${label}${partial ? ' (in part)' : ''}: ${text}`);
  return html`<svg
    class="period-chart"
    role="img"
    viewBox="0 0 ${width} ${height}"
    width="${width}"
    height="${height}"
    fill="currentColor"
    ${labels && html`font-size="${FONT_SIZE}" text-anchor="middle"`}
  >
    <title>${title} by period. ${described.join('; ')}.</title>
    ${marks}
  </svg>`;
}

function rounded(position: number): number {
  return Number(position.toFixed(1));
}
