UNWIND range(0, size($key) - 1) AS i
CREATE (n:Author {
  key: $key[i], name: $name[i], aliases: $aliases[i], orcid: $orcid[i],
  papers: toInteger($papers[i]), coauthors: toInteger($coauthors[i]), venues: toInteger($venues[i])
})
FOREACH (_ IN CASE WHEN $disambiguation[i] THEN [1] END | SET n:Disambiguation)
RETURN collect(id(n))
