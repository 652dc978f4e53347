// The authors with the highest scores.
// Disambiguation pages pool many people under one name, and would lead the list.
// "NOT a:Disambiguation" leaves them out; add it to your own queries too.
MATCH (a:Author) WHERE a.pagerank >= 0 AND NOT a:Disambiguation
WITH a ORDER BY a.pagerank DESC
LIMIT 25 // --param top: how many rows
RETURN a.name AS name, a.pagerank AS score, a.papers AS papers, a.coauthors AS coauthors
