import type sax from 'sax';
import type { WikiIdentity } from '../wiki-identity.js';
import { prefixOf, type Site } from './titles.js';

/** Takes one element of a dump's `<siteinfo>` into what is known of the wiki. */
export function readSiteField({ name, attributes }: sax.Tag, text: string, site: Site, identity: WikiIdentity): void {
  if (name === 'case') site.caseSensitive = text === 'case-sensitive';
  else if (name === 'dbname') identity.database = text || undefined;
  else if (name === 'sitename') site.isWikipedia ||= text === 'Wikipedia';
  else if (name === 'base') {
    identity.host = /\/\/([^/]+)/.exec(text)?.[1];
    site.isWikipedia = identity.host?.endsWith('.wikipedia.org') ?? site.isWikipedia;
    // The address is the better guide: Simple English is written in `en`, but `en:` leads away from it.
    site.language = /\/\/([a-z-]+)\.wik[a-z]+\.org\//.exec(text)?.[1] ?? site.language;
  } else if (name === 'namespace') {
    site.listsNamespaces = true;
    if (text !== '') site.namespaces.add(prefixOf(text));
    else if (attributes.case) site.caseSensitive = attributes.case === 'case-sensitive';
  }
}
