/** The prefixes of links that lead to other wikis and sites, which a dump's header does not list. All in lower case. */

const prefixesIn = (text: string): string[] => text.trim().split(/\s+/);

const OTHER_SITES = prefixesIn(`
  w wikipedia wikt wiktionary n wikinews b wikibooks q wikiquote s wikisource oldwikisource species wikispecies
  v wikiversity betawikiversity voy wikivoyage c commons d wikidata f wikifunctions m meta metawiki metawikimedia
  metawikipedia mw mediawikiwiki wmf foundation wikimedia incubator outreach outreachwiki strategy usability nost
  nostalgia sep11 testwiki test2wiki wikitech wikimania phab phabricator bugzilla mediazilla gerrit toolforge toollabs
  mail mailarchive otrs ticket translatewiki betawiki wikia wikiasite wikicities fandom wikitravel meatball c2
  memoryalpha wookieepedia citizendium arxiv doi hdl rfc issn oeis gutenberg iarchive google scholar imdbname imdbtitle
  imdbcompany imdbcharacter osmwiki
`);

/** Wikipedia's editions, closed and renamed ones included, since old revisions link to them. */
const LANGUAGES = prefixesIn(`
  aa ab ace ady af ak als alt am ami an ang ann anp ar arc ary arz as ast atj av avk awa ay az azb ba ban bar bat-smg
  bbc bcl bdr be be-tarask be-x-old bew bg bh bi bjn blk bm bn bo bpy br bs btm bug bxr ca cbk-zam cdo ce ceb ch cho chr
  chy ckb co cr crh cs csb cu cv cy cz da dag de dga din diq dk dsb dtp dty dv dz ee el eml en eo es et eu ext fa fat ff
  fi fiu-vro fj fo fon fr frp frr fur fy ga gag gan gcr gd gl glk gn gom gor got gpe gsw gu guc gur guw gv ha hak haw he
  hi hif ho hr hsb ht hu hy hyw hz ia iba id ie ig igl ii ik ilo inh io is it iu ja jam jbo jp jv ka kaa kab kbd kbp kcg
  kg kge ki kj kk kl km kn knc ko koi kr krc ks ksh ku kus kv kw ky la lad lb lbe lez lfn lg li lij lld lmo ln lo lrc lt
  ltg lv lzh mad mai map-bms mdf mg mh mhr mi min minnan mk ml mn mni mnw mo mos mr mrj ms mt mus mwl my myv mzn na nah
  nan nap nb nds nds-nl ne new ng nia nl nn no nov nqo nr nrm nso nup nv ny oc olo om or os pa pag pam pap pcd pcm pdc
  pfl pi pih pl pms pnb pnt ps pt pwn qu rki rm rmy rn ro roa-rup roa-tara rsk ru ru-sib rue rup rw sa sah sat sc scn
  sco sd se sg sgs sh shi shn si simple sk skr sl sm smn sn so sq sr srn ss st stq su sv sw syl szl szy ta tay tcy tdd
  te tet tg th ti tig tk tl tlh tly tn to tok tokipona tpi tr trv ts tt tum tw ty tyv udm ug uk ur uz ve vec vep vi vls
  vo vro wa war wo wuu xal xh xmf yi yo yue za zea zgh zh zh-cfr zh-classical zh-cn zh-min-nan zh-tw zh-yue zu
`);

export const INTERWIKI_PREFIXES: ReadonlySet<string> = new Set([...OTHER_SITES, ...LANGUAGES]);
