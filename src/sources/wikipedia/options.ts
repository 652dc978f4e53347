export const REVISION_ORDERS = ['timestamp', 'id'] as const;
export const REDIRECT_RULES = ['keep', 'follow'] as const;

/** Which revisions and links become the graph. */
export interface WikipediaOptions {
  /** An instant, or a date meaning the end of that day in UTC. Default: no limit. */
  readonly asOf?: string;
  readonly latestBy?: (typeof REVISION_ORDERS)[number];
  /** With `follow`, a link to a redirect is credited to the redirect's target. */
  readonly redirects?: (typeof REDIRECT_RULES)[number];
  /** Drop the titles that are only linked to. */
  readonly existingOnly?: boolean;
  /** Load the whole records of an input that is cut short. */
  readonly partial?: boolean;
}
