/** The stored names as a reader would say them. A source that is not named here still gets a sound page. */
import type { RankedNetwork } from '../../graph/ranked-network.js';

const PHRASES: Readonly<Record<string, string>> = {
  coauthors: 'co-authors',
  inLinks: 'links in',
  outLinks: 'links out',
};

const EXPLANATIONS: Readonly<Record<string, readonly string[]>> = {
  dblp: [
    'Co-authors link to each other, and authors to their venues. A score is high when many link to it who score highly themselves.',
    'It measures a place in this network, not the quality or the citations of anyone’s work.',
  ],
  wikipedia: ['An article scores highly when many articles link to it that score highly themselves.'],
};

export function phraseOf(property: string): string {
  return PHRASES[property] ?? property;
}

export function linksExplained({ schema }: RankedNetwork): readonly string[] {
  return EXPLANATIONS[schema.name] ?? [];
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
