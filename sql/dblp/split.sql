-- Cuts the XML into records. Spark splits a file at one fixed text, and the only one that all records share is `key=`,
-- in the middle of their start tags. So the pieces are put together again in batches of a thousand, and each batch is
-- cut at the start tags. The two ends of a batch are then joined to those of its neighbours, which may come from another
-- task. `position` orders the records as one reader would meet them.
CREATE TABLE fragments {{stored}} AS
WITH pieces AS (
  SELECT input, file, block, monotonically_increasing_id() AS n, 'key=' || {{decodedValue}} AS piece FROM ({{inputs}})
), batches AS (
  SELECT input, file, block, n DIV 1000 AS batch,
    array_join(array_sort(collect_list(struct(n, piece))).piece, '') AS xml
  FROM pieces GROUP BY ALL
), cut AS (
  SELECT input, file, block, batch, {{batchParts}} AS parts FROM batches
)
SELECT input, file, block, batch, at, at IN (0, size(parts) - 1) AS is_end, xml
FROM cut LATERAL VIEW posexplode(parts) AS at, xml;

CREATE TEMPORARY VIEW ends AS
SELECT *, at + shiftleft(CAST(dense_rank() OVER (
  ORDER BY input, url_decode(replace(file, '+', '%2B')), block, batch) AS BIGINT), 28) AS position
FROM fragments WHERE is_end;

CREATE TEMPORARY VIEW records AS
WITH numbered AS (
  SELECT *, count_if(at > 0) OVER (PARTITION BY input, file ORDER BY position) AS seam FROM ends
), seams AS (
  SELECT input, file, min(position) AS position, array_join(array_sort(collect_list(struct(position, xml))).xml, '') AS xml
  FROM numbered GROUP BY input, file, seam
)
SELECT input, file, position + at AS position, part AS xml
FROM seams LATERAL VIEW posexplode({{seamParts}}) AS at, part
UNION ALL
SELECT /*+ BROADCAST(starts) */ input, file, position + at, xml
FROM fragments JOIN (SELECT input, file, block, batch, position FROM ends WHERE at = 0) starts
  USING (input, file, block, batch)
WHERE NOT is_end;
