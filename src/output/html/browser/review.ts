/** The script of a review's page: that of a report, and the pictures that only a review has. */
import './main.js';
import { all } from './dom.js';
import { offerSavingMatrix } from './matrix.js';
import { YearChart } from './year-chart.js';

for (const figure of all('#years figure')) new YearChart(figure);
for (const figure of all('#matrix figure')) offerSavingMatrix(figure);
