import { NODE_PATHS } from './addresses.js';
import { committeeView } from './committee.js';
import { connectionView } from './connection.js';
import { departmentView, savingPart } from './department.js';
import { homeView } from './home.js';
import { nodeView } from './node.js';
import { papersView } from './papers.js';
import { peoplePart } from './picker.js';
import { dblpRankingView, wikiRankingView } from './ranking.js';
import { reviewView } from './review.js';
import { reviewersView } from './reviewers.js';
import { searchView } from './search.js';
import type { View } from './visit.js';

export const VIEWS: Readonly<Record<string, View>> = {
  '/': homeView,
  '/search': searchView,
  '/ranking': dblpRankingView,
  '/wikipedia': wikiRankingView,
  [NODE_PATHS.author]: nodeView('author'),
  [NODE_PATHS.venue]: nodeView('venue'),
  [NODE_PATHS.article]: nodeView('article'),
  '/papers': papersView,
  '/connection': connectionView,
  '/department': departmentView,
  '/review': reviewView,
  '/reviewers': reviewersView,
  '/committee': committeeView,
};

/** These replace a piece of the view that is shown. */
export const PARTS: Readonly<Record<string, View>> = { '/parts/people': peoplePart, '/parts/saving': savingPart };
