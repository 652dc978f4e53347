/** Says when another command is writing, and shows the view anew once the graph has changed. */
import { all, one } from '../../output/html/browser/dom.js';
import { isFetching, reload } from './navigation.js';
import { authorization } from './token.js';

const PAUSE_MS = 2000;

interface State {
  /** What to tell the reader. No view can be relied on meanwhile. */
  readonly notice?: string;
  readonly version?: string;
}

async function ask(): Promise<State> {
  try {
    const response = await fetch('/activity', { headers: authorization() });
    if (!response.ok) return { version: 'no token' };
    const { writer, version } = (await response.json()) as { writer?: string; version?: string };
    return writer === undefined
      ? { version }
      : { notice: `Loading: “${writer}” is running. The views follow by themselves.` };
  } catch {
    return { notice: 'The explorer has stopped. To go on, run “dblp serve” again.' };
  }
}

function hasUnsentText(): boolean {
  return all<HTMLTextAreaElement>('#view textarea').some(({ value, defaultValue }) => value !== defaultValue);
}

/** Shows the first view once the state is known, so that no change between the two goes unseen. */
export async function watchGraph(): Promise<never> {
  const line = one('#activity');
  let [shown, isFirst]: [State | undefined, boolean] = [undefined, true];
  for (; ; await new Promise((resume) => setTimeout(resume, PAUSE_MS))) {
    if (document.hidden && !isFirst) continue;
    const state = await ask();
    if (line.textContent !== (state.notice ?? '')) line.textContent = state.notice ?? '';
    const isStale = state.version !== shown?.version || document.querySelector('#view .waiting') !== null;
    if (!isFirst && (state.notice !== undefined || !isStale || isFetching() || hasUnsentText())) continue;
    [shown, isFirst] = [state, false];
    reload();
  }
}
