import { rankedNetwork, type RankedKind, type RankedNetwork } from '../../graph/ranked-network.js';
import { LINKS_TO, WIKI_PAGE, WIKIPEDIA } from './schema.js';

const articles: RankedKind = { ...WIKI_PAGE, role: 'subjects', counts: ['inLinks', 'outLinks'] };

export const WIKIPEDIA_NETWORK: RankedNetwork = rankedNetwork({
  schema: WIKIPEDIA,
  subjects: articles,
  peerLinks: { ...LINKS_TO, role: 'peerLinks', from: articles, to: articles, degrees: ['outLinks', 'inLinks'] },
});
