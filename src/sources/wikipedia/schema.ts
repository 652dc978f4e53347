import type { LinkKind, NodeKind, Schema } from '../../graph/schema.js';

export const WIKI_PAGE: NodeKind = {
  label: 'WikiPage',
  singular: 'article',
  plural: 'articles',
  key: 'title',
  name: 'title',
  properties: ['title', 'inLinks', 'outLinks'],
};

export const LINKS_TO: LinkKind = {
  type: 'LINKS_TO',
  plural: 'links',
  from: WIKI_PAGE,
  to: WIKI_PAGE,
  undirected: false,
  properties: [],
};

export const WIKIPEDIA: Schema = {
  name: 'wikipedia',
  title: 'Wikipedia',
  command: 'dblp wiki',
  records: { singular: 'revision', plural: 'revisions' },
  main: WIKI_PAGE,
  nodes: [WIKI_PAGE],
  links: [LINKS_TO],
};
