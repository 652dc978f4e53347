import { rankedNetwork, type RankedKind, type RankedNetwork } from '../../graph/ranked-network.js';
import { AUTHOR, COLLABORATES, DBLP, PUBLISHED_AT, VENUE } from './schema.js';

const authors: RankedKind = {
  ...AUTHOR,
  role: 'subjects',
  counts: ['papers', 'coauthors'],
  profileColumns: { affiliation: 'affiliations', orcid: 'orcid' },
};
const venues: RankedKind = { ...VENUE, role: 'venues', counts: ['papers', 'authors'] };

export const DBLP_NETWORK: RankedNetwork = rankedNetwork({
  schema: DBLP,
  subjects: authors,
  venues,
  peerLinks: {
    ...COLLABORATES,
    role: 'peerLinks',
    from: authors,
    to: authors,
    degrees: ['coauthors', 'coauthors'],
    weights: { papers: 'papers', fractional: 'fractional' },
    years: 'years',
  },
  venueLinks: {
    ...PUBLISHED_AT,
    role: 'venueLinks',
    from: authors,
    to: venues,
    degrees: ['venues', 'authors'],
    weights: { papers: 'papers', fractional: 'papers' },
    years: 'years',
  },
});
