import { all } from './dom.js';
import { offerSavingMatrix } from './matrix.js';
import { YearChart } from './year-chart.js';

/** The pictures that a report's page does not have. They need the chart library. */
export function drawReviewPictures(): void {
  for (const figure of all('#years figure')) new YearChart(figure);
  for (const figure of all('#matrix figure')) offerSavingMatrix(figure);
}
