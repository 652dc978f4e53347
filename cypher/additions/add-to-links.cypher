UNWIND $links AS link
MATCH (a) WHERE elementId(a) = link.from
MATCH (b) WHERE elementId(b) = link.to
MATCH (a){{arrow}}(b)
FOREACH (pair IN link.properties | SET r[pair[0]] = pair[1])
RETURN link.id AS old, elementId(r) AS id
