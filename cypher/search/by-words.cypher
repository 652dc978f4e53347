CALL db.index.fulltext.queryNodes($index, $lucene, {limit: toInteger($limit)}) YIELD node AS n
WHERE coalesce(n.dblpDigest, 1) <> 0 AND n.key IS :: STRING NOT NULL
RETURN collect(n.key) AS keys
