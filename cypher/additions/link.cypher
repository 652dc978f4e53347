// The link r from a to b in full.
RETURN elementId(r) AS id, type(r) AS type, elementId(a) AS from, elementId(b) AS to,
       [key IN keys(r) | [key, r[key]]] AS properties
