SET spark.sql.adaptive.enabled = true;
UNCACHE TABLE shares;

-- Scores that are equal to ten significant digits go by name.
CREATE TABLE scores {{stored}} AS
SELECT *, CAST(format_string('%.9e', score) AS DOUBLE) AS rounded FROM (
  SELECT kind, key, name, is_disambiguation, is_unlisted AND NOT {{listDisambiguation}} AS is_unlisted, counts,
    1 - {{damping}} + {{damping}} * coalesce(inflow, 0) AS score
  FROM nodes JOIN details USING (id) LEFT JOIN {{table}} USING (id) WHERE is_ranked
);

SELECT 'dblp:' || to_json(named_struct('event', 'ranked', 'kind', kind, 'listed', count_if(NOT is_unlisted), 'unlisted', count_if(is_unlisted)))
FROM scores GROUP BY kind;
