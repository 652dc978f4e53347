-- The graph as a load would store it. `papers` counts the papers of the chosen years, so 0 marks what is not ranked.
CREATE TEMPORARY VIEW credits AS
SELECT *, ({{from}} IS NULL OR year >= {{from}}) AND ({{to}} IS NULL OR year BETWEEN 1 AND {{to}}) AS counts
FROM ({{credits}});

CREATE TABLE nodes {{stored}} AS
SELECT monotonically_increasing_id() AS id, * FROM (
  SELECT 'authors' AS kind, member AS key, name, is_disambiguation, is_unlisted, papers > 0 AS is_ranked, papers
  FROM (SELECT member, count_if(counts) AS papers FROM credits GROUP BY member)
  JOIN (SELECT * FROM members WHERE key = member) USING (member)
  UNION ALL
  SELECT 'venues', venue, venue, false, false, bool_or(counts), count(DISTINCT position) FROM credits GROUP BY venue
);

CREATE TABLE papers {{stored}} AS
SELECT position, venues.id AS venue, team, counts, collect_list(authors.id) AS authors
FROM credits
JOIN nodes authors ON authors.kind = 'authors' AND authors.key = member
JOIN nodes venues ON venues.kind = 'venues' AND venues.key = credits.venue
GROUP BY ALL;

CREATE TABLE pairs {{stored}} AS
SELECT source, target, true AS is_coauthor, count_if(counts) AS papers, sum(IF(counts, 1D / (team - 1), 0D)) AS fractional
FROM papers LATERAL VIEW explode(authors) AS source LATERAL VIEW explode(authors) AS target
WHERE source < target GROUP BY source, target
UNION ALL
SELECT source, venue, false, count_if(counts), count_if(counts)
FROM papers LATERAL VIEW explode(authors) AS source GROUP BY source, venue;

CREATE TEMPORARY VIEW links AS
SELECT inline(IF(is_coauthor OR {{venuesLinkBack}},
    array(struct(source, target), struct(target AS source, source AS target)), array(struct(source, target)))),
  CASE {{weight}} WHEN 'papers' THEN papers WHEN 'fractional' THEN fractional ELSE 1D END AS weight
FROM pairs WHERE papers > 0;

SELECT CASE
  WHEN publications = 0 THEN raise_error('input: The input holds no publication of the chosen types with an author and a venue.')
  WHEN chosen = 0 THEN raise_error('usage: No paper falls in these years. Widen --from and --to.')
  ELSE 'dblp:' || to_json(named_struct('event', 'counts', 'publications', publications, 'authors', authors, 'venues', venues,
    'collaborations', collaborations, 'publishedAt', published_at)) END
FROM (SELECT count(*) AS publications, count_if(counts) AS chosen FROM papers)
CROSS JOIN (SELECT count_if(kind = 'authors') AS authors, count_if(kind = 'venues') AS venues FROM nodes)
CROSS JOIN (SELECT count_if(is_coauthor) AS collaborations, count_if(NOT is_coauthor) AS published_at FROM pairs);

CREATE TEMPORARY VIEW details AS
SELECT id, IF(kind = 'authors',
  map('papers', nodes.papers, 'coauthors', coalesce(degree, 0)), map('papers', nodes.papers, 'authors', coalesce(degree, 0))) AS counts
FROM nodes LEFT JOIN (
  SELECT id, count(*) AS degree
  FROM (SELECT explode(IF(is_coauthor, array(source, target), array(target))) AS id FROM pairs WHERE papers > 0) GROUP BY id
) USING (id);
