/** The script of a report's page. */
import { enliven, prepareDocument, readPageData } from './enliven.js';

prepareDocument();
enliven(readPageData());
