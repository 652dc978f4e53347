/** Far above real data, and low enough that a wrong or hostile file is refused quickly. */
export const LIMITS = {
  /** Of one record, or of one stretch of text or comment outside the records. */
  recordCharacters: 16_000_000,
  /** Of a name, venue or key, in UTF-8. Neo4j cannot index much more than twice this. */
  nameBytes: 4_000,
  /** Of a title, link or note, in UTF-8, if it is read at all. */
  textBytes: 30_000,
  /** Of elements within elements. */
  depth: 200,
  /** People on one publication. Their pairs grow with the square. */
  team: 5_000,
} as const;
