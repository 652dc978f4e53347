import { expect, it } from 'vitest';
import { leadsOutside, newSite, titleOfLink } from '../../../src/sources/wikipedia/mediawiki/titles.js';
import { linkTargets } from '../../../src/sources/wikipedia/mediawiki/wikitext.js';

const site = { ...newSite(), namespaces: new Set(['kategorie', 'benutzer_diskussion']), language: 'de' };
const links = (text: string) =>
  linkTargets(text)
    .flatMap((target) => titleOfLink(target, site) ?? [])
    .filter((title) => !leadsOutside(title, site));

it.each([
  ['[[ash tree]]s and [[Elm|an [old]\nelm]]', ['Ash_tree', 'Elm']],
  ['[[Ash #Uses|x]] [[#Here]] [[Elm#{{anchor}}]]', ['Ash', 'Elm']],
  ['[[ _ash \u00a0_tree\u200e_ ]] [[: elm]]', ['Ash_tree', 'Elm']],
  ['[[caf&eacute;]] [[Caf&#233;]] [[Caf&#xE9;]] [[Caf%C3%A9]] [[Cafe\u0301]]', Array(5).fill('Café')],
  ['[[R&D]] [[R&amp;D]] [[100% wool]] [[C++]]', ['R&D', 'R&D', '100%_wool', 'C++']],
  ['[[élan]] [[ß]] [[თბილისი]] [[𐐨a]]', ['Élan', 'ß', 'თბილისი', '𐐀a']],
  ['[[Saga: Part 2]] [[3:10]] [[de:ash]]', ['Saga:_Part_2', '3:10', 'Ash']],
  ['[[File:A.png|thumb|An [[ash]] by [[Elm|elms]]]]', ['Ash', 'Elm']],
  ['{{box|tree=[[Ash]]}}<ref>[[Elm]]</ref>', ['Ash', 'Elm']],
  ['[[A<!-- x -->sh]] <!-- [[No]] <nowiki> --> [[Elm]] <!-- [[No]]', ['Ash', 'Elm']],
  ['<NoWiki>[[No]] <!-- </nowiki >[[Ash]] <nowiki /> [[Elm]] <nowiki>[[Oak]]', ['Ash', 'Elm', 'Oak']],
])('%j links to %j', (text, titles) => expect(links(text)).toEqual(titles));

it.each([
  '[[Kategorie:A]] [[:kategorie : A]] [[Benutzer Diskussion:A]] [[de:Kategorie:A]]',
  '[[Category:A]] [[image:A]] [[User talk:A]] [[Bild:A b.JPG|mini]]',
  '[[fr:A]] [[:EN:A]] [[zh-min-nan:A]] [[wikt:a]] [[commons:A]]',
  '<pre class="x">[[A]]</pre> <math>[[a]]</math> <includeonly>[[A]]</includeonly> [<nowiki/>[A]] [[A<nowiki/>]]',
  '[[https://example.org a]] [[//example.org]] [[mailto:a@example.org]]',
  '[[]] [[ ]] [[|a]] [[A\nB]] [[{{a}}]] [[A<b>]] [[A]b]] [[A|b [[::A]] [[A/../B]] [[A~~~]]',
  '[[A&nosuch;]] [[A%2541]] [[A%FF]] [[A&#31;]] [[A&#xD800;]] [[A&#99999999;]] [[A&constructor;]]',
  `[[${'é'.repeat(128)}]]`,
])('%j links to no article', (text) => expect(links(text)).toEqual([]));

it('gives Turkish its dotted capital', () => {
  expect(titleOfLink('izmir', { ...site, language: 'tr' })).toBe('İzmir');
});

it('gets through a page of markup that is never closed', () => {
  expect(links(`${'<nowiki>[[a|<pre '.repeat(100_000)}[[Ash]]`)).toEqual(['Ash']);
}, 5000);
