/** Where a link ends up when its target is no article. */
export const NO_ARTICLE = -1;

const UNSEEN = -2;
const ON_PATH = -3;

/**
 * The end of each title's chain of redirects, given its next step: itself for an article, or `NO_ARTICLE`.
 * A loop has no end, so its members stand for themselves, and a chain that runs into one ends where it enters.
 */
export function followRedirects(next: Int32Array): Int32Array {
  const ends = new Int32Array(next.length).fill(UNSEEN);
  for (let first = 0; first < next.length; first++) {
    let at = first;
    for (; at !== NO_ARTICLE && ends[at] === UNSEEN; at = next[at]) ends[at] = ON_PATH;
    for (; at !== NO_ARTICLE && ends[at] === ON_PATH; at = next[at]) ends[at] = at;
    const end = at === NO_ARTICLE ? NO_ARTICLE : ends[at];
    for (at = first; at !== NO_ARTICLE && ends[at] === ON_PATH; at = next[at]) ends[at] = end;
  }
  return ends;
}
