// For each given node, in order: its links as [target, link, properties...].
UNWIND $ids AS id
MATCH (a) WHERE elementId(a) = id
RETURN id, [(a){{arrow}}(b:{{target}}) | [elementId(b), elementId(r){{properties}}]] AS links
