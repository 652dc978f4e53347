{{once}}
UNWIND range(0, size($ids) - 1) AS i
MATCH ()-[r]->() WHERE elementId(r) = $ids[i]
SET r += {{properties}}
