// The links of one type: all, those that start at the right kind of node, and those that end at the right kind.
// All three are answered from the store's counters.
CALL () { MATCH ()-[r:{{type}}]->() RETURN count(r) AS total }
CALL () { MATCH (:{{from}})-[r:{{type}}]->() RETURN count(r) AS starting }
CALL () { MATCH ()-[r:{{type}}]->(:{{to}}) RETURN count(r) AS ending }
RETURN total, starting, ending
