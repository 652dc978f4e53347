// The last year of the author n, where the property of that name is the user's.
COLLECT { MATCH (n)-[r:{{type}}]->(:{{venue}}) RETURN max(r.years[-1]) }[0]
