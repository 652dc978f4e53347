/** Lets Chart.js draw with any pen, so that its charts are printed and saved like the other pictures. */
import { BasicPlatform, Chart, type ChartConfiguration } from 'chart.js';
import type { Pen } from './save.js';

/** Chart.js takes a canvas for its own. These calls would undo the place and the scale that the pen was given. */
const IGNORED: readonly PropertyKey[] = ['clearRect', 'setTransform', 'resetTransform'];

export function drawChart(pen: Pen, width: number, height: number, { options, ...chart }: ChartConfiguration): void {
  const canvas = { width, height, getContext: (): Pen => lent };
  const lent: Pen = new Proxy(pen, {
    get(target, name): unknown {
      const value: unknown = name === 'canvas' ? canvas : Reflect.get(target, name);
      if (typeof value !== 'function') return value;
      return IGNORED.includes(name) ? () => undefined : value.bind(target);
    },
    set: (target, name, value) => Reflect.set(target, name, value),
  });
  const still = { ...options, animation: false, responsive: false, devicePixelRatio: 1, locale: 'en' } as const;
  new Chart(lent, { ...chart, options: still, platform: BasicPlatform }).destroy();
}
