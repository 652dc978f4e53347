UNWIND $ids AS id
MATCH ()-[former]->() WHERE elementId(former) = id AND all(key IN keys(former) WHERE key IN $ours)
DELETE former
