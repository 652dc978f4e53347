/** The frame of a chart of counts by year, which the page's script draws. */
import type { YearChartData } from '../browser/data.js';
import { html, type Markup } from '../markup.js';
import { figure, type Slide } from './figure.js';

/** The last years up to `last`, with no gaps, and none before `first`. */
export function yearsDrawn(first: number, last: number, most: number): number[] {
  const length = Math.min(most, last - first + 1);
  return Array.from({ length }, (_, at) => last - length + 1 + at);
}

export function yearChart(slide: Slide, data: YearChartData, legend?: Markup): Markup {
  const canvas = html`<canvas
      role="img"
      aria-label="${slide.title}. The table below has the same figures."
      data-chart="${JSON.stringify(data)}"
    ></canvas>
    ${legend}`;
  return html`<p class="needs-script">${slide.note}</p>
    <div class="needs-script">${figure(slide, canvas)}</div>`;
}
