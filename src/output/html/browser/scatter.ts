/** Score against the first count, such as papers. The nodes farthest from the trend are named. */
import { logAxis, trendOf, type Axis } from './axis.js';
import { ownNodes } from './data.js';
import { formatWhole } from './format.js';
import type { Box } from './labels.js';
import { Plot } from './plot.js';

const MARGIN = { left: 58, top: 14, right: 14, bottom: 46 };

export class Scatter extends Plot {
  protected draw(): void {
    const { data, selection } = this;
    const frame = {
      ...MARGIN,
      width: this.width - MARGIN.left - MARGIN.right,
      height: this.height - MARGIN.top - MARGIN.bottom,
    };
    const shown = ownNodes(data.kinds[0])
      .map((node) => ({ node, score: data.nodes[node].score, count: data.nodes[node].counts[0] }))
      .filter(({ score, count }) => score > 0 && count > 0);
    const across = logAxis(
      shown.map(({ count }) => count),
      Math.round(frame.width / 80),
    );
    const up = logAxis(
      shown.map(({ score }) => score),
      7,
    );
    const dots = (this.dots = shown.map(({ node, score, count }) => ({
      node,
      x: frame.left + across.share(count) * frame.width,
      y: frame.top + (1 - up.share(score)) * frame.height,
      radius: node === selection.node ? 7 : shown.length > 300 ? 2.5 : 4.5,
    })));
    const trend = trendOf(dots);
    this.drawAxes(across, up, frame);
    this.drawTrend(trend, frame);
    const chosen = dots.filter(({ node }) => node === selection.node);
    const byHeight = dots.filter((dot) => !chosen.includes(dot)).sort((a, b) => a.y - trend(a.x) - (b.y - trend(b.x)));
    const each = Math.ceil(frame.width / 90);
    const outliers = byHeight.slice(0, each).flatMap((dot, at) => [dot, byHeight[byHeight.length - 1 - at]]);
    const labels = this.labelsFor([...new Set([...chosen, ...outliers, dots[0]])], dots, frame, chosen.length + 2);
    this.drawDots(dots, dots.length > 300 ? 0.45 : 0.7);
    this.drawDots(
      dots.filter((dot) => labels.some(({ node }) => node === dot.node)),
      1,
    );
    this.drawLabels(labels);
  }

  private drawAxes(across: Axis, up: Axis, { left, top, width, height }: Box): void {
    const { pen } = this;
    const grid = (x: number, y: number, wide: number, high: number): void => {
      pen.fillStyle = this.style('rule');
      pen.fillRect(Math.round(x), Math.round(y), wide, high);
      pen.fillStyle = this.style('muted');
    };
    pen.textAlign = 'right';
    for (const tick of up.ticks) {
      const y = top + (1 - up.share(tick)) * height;
      grid(left, y, width, 1);
      pen.fillText(tick < 1e-3 ? tick.toExponential() : String(tick), left - 6, y);
    }
    pen.textAlign = 'center';
    for (const tick of across.ticks.filter(Number.isInteger)) {
      const x = left + across.share(tick) * width;
      grid(x, top, 1, height);
      pen.fillText(formatWhole(tick), x, top + height + 12);
    }
    pen.fillStyle = this.style('muted');
    pen.fillText(this.data.kinds[0].counts[0], left + width / 2, top + height + 31);
    pen.save();
    pen.rotate(-Math.PI / 2);
    pen.fillText('Score', -top - height / 2, 14);
    pen.restore();
  }

  private drawTrend(trend: (x: number) => number, { left, top, width, height }: Box): void {
    const { pen } = this;
    pen.save();
    pen.beginPath();
    pen.rect(left, top, width, height);
    pen.clip();
    pen.beginPath();
    pen.moveTo(left, trend(left));
    pen.lineTo(left + width, trend(left + width));
    pen.setLineDash([5, 5]);
    pen.lineWidth = 1;
    pen.strokeStyle = this.style('muted');
    pen.stroke();
    pen.restore();
  }
}
