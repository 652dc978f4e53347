CREATE TABLE nodes {{stored}} AS
SELECT monotonically_increasing_id() AS id, 'articles' AS kind, title AS key, title AS name,
  false AS is_disambiguation, false AS is_unlisted, true AS is_ranked
FROM (
  SELECT DISTINCT explode(IF({{existingOnly}}, array(title), array_append(targets, title))) AS title FROM pages
) WHERE octet_length(title) <= {{maxTitleBytes}};

CREATE TABLE links {{stored}} AS
SELECT sources.id AS source, targets.id AS target, 1D AS weight
FROM (SELECT title, explode(targets) AS target FROM pages) named
JOIN nodes sources ON sources.key = named.title
JOIN nodes targets ON targets.key = named.target;

SELECT IF(links = 0, raise_error('usage: No article links to another, so there is nothing to rank. Give a later --as-of, or more input.'),
  'dblp:' || to_json(named_struct('event', 'counts', 'articles', articles, 'links', links)))
FROM (SELECT count(*) AS articles FROM nodes) CROSS JOIN (SELECT count(*) AS links FROM links);

CREATE TEMPORARY VIEW details AS
SELECT id, map('inLinks', count_if(is_in), 'outLinks', count_if(NOT is_in)) AS counts
FROM nodes LEFT JOIN (
  SELECT inline(array(struct(target AS id, true AS is_in), struct(source AS id, false AS is_in))) FROM links
) USING (id) GROUP BY id;
