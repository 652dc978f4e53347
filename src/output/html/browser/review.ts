/** The script of a review's page. */
import './main.js';
import { drawReviewPictures } from './review-pictures.js';

drawReviewPictures();
