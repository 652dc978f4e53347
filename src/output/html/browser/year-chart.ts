/** Counts by year: bars for one series, or a line for each of several. */
import {
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  type ChartDataset,
} from 'chart.js';
import { drawChart } from './chart.js';
import type { YearChartData } from './data.js';
import { formatWhole } from './format.js';
import { Picture } from './picture.js';

Chart.register(BarController, BarElement, LineController, LineElement, PointElement, CategoryScale, LinearScale);

const INCOMPLETE = 'may be incomplete';

export class YearChart extends Picture {
  private readonly data: YearChartData;

  constructor(figure: HTMLElement) {
    super(figure);
    this.data = JSON.parse(this.canvas.dataset.chart ?? '') as YearChartData;
  }

  protected draw(): void {
    const { type, unit, years, series } = this.data;
    const text = { color: this.style('muted'), font: { family: this.style('sans'), size: 12 } };
    const rule = { color: this.style('rule') };
    drawChart(this.pen, this.width, this.height, {
      type,
      data: { labels: years.map(String), datasets: series.map((one) => this.datasetOf(one)) },
      options: {
        layout: { padding: { top: 22, right: 20, bottom: 14, left: 10 } },
        scales: {
          // Counted back from the last year, so that this one always has its label.
          x: {
            grid: { display: false },
            border: rule,
            ticks: { ...text, autoSkip: false, maxRotation: 0, callback: (_, at) => this.yearLabel(at) },
          },
          y: {
            beginAtZero: true,
            title: { ...text, display: true, text: unit },
            grid: rule,
            border: { display: false },
            ticks: { ...text, precision: 0, maxTicksLimit: 7 },
          },
        },
      },
      plugins: type === 'bar' ? [{ id: 'marks', beforeDatasetsDraw: (chart) => this.drawMarks(chart) }] : [],
    });
  }

  private yearLabel(at: number): string | undefined {
    const { years } = this.data;
    const step = Math.ceil((40 * years.length) / (this.width - 80));
    return (years.length - 1 - at) % step === 0 ? String(years[at]) : undefined;
  }

  private isIncomplete(at: number): boolean {
    return this.data.years[at] >= (this.data.incompleteFrom ?? Infinity);
  }

  /** The bar of an incomplete year is pale. */
  private datasetOf({ counts, colour }: YearChartData['series'][number]): ChartDataset {
    const ink = this.style(`community-${colour}`);
    const common = { data: [...counts], borderColor: ink, backgroundColor: ink };
    // With `segment`, Chart.js does without Path2D, which the pen for SVG does not know.
    if (this.data.type === 'line')
      return { ...common, segment: { borderWidth: 2 }, pointRadius: counts.length > 15 ? 0 : 3 };
    return {
      ...common,
      backgroundColor: counts.map((_, at) => (this.isIncomplete(at) ? this.style('bar') : ink)),
      maxBarThickness: 64,
    };
  }

  /** Each bar's count, where there is room, and a band behind an incomplete year that says so. */
  private drawMarks(chart: Chart): void {
    const { pen } = this;
    const { top, width, height } = chart.chartArea;
    const counts = this.data.series[0].counts.map(formatWhole);
    const slot = width / counts.length;
    const font = `11px ${this.style('sans')}`;
    Object.assign(pen, { font, textBaseline: 'middle' });
    const fit = counts.every((count) => pen.measureText(count).width + 2 < slot);
    chart.getDatasetMeta(0).data.forEach(({ x, y }, at) => {
      const write = (text: string, textAlign: CanvasTextAlign, across: number, down: number): void => {
        Object.assign(pen, { textAlign, fillStyle: this.style('ink') });
        pen.fillText(text, across, down);
      };
      if (this.isIncomplete(at)) {
        pen.fillStyle = this.style('wash');
        pen.fillRect(x - slot / 2, top, slot, height);
        pen.save();
        pen.rotate(-Math.PI / 2);
        // A tall bar leaves no room above it, but then nobody takes it for a fall.
        if (y - top > pen.measureText(INCOMPLETE).width + 24) write(INCOMPLETE, 'right', -top - 6, x);
        pen.restore();
      }
      if (fit) write(counts[at], 'center', x, y - 8);
    });
  }
}
