// The authors with any of these keys, or any of these names, by index seeks. One record is quicker to send than many.
// A node that the user added may have the label, and nothing else of ours.
// Affiliations count only where the data set says that they are ours.
WITH EXISTS { MATCH (d:DblpDataset {name: 'dblp'}) WHERE NOT 'affiliations' IN d.dblpNotStored } AS hasAffiliations
UNWIND $texts AS text
MATCH (n:Author { {{property}}: text })
WHERE coalesce(n.dblpDigest, 1) <> 0 AND n.key IS :: STRING NOT NULL AND n.name IS :: STRING NOT NULL
RETURN collect([n.key, n.name, coalesce(n.papers, 0), n:Disambiguation, n.aliases, n.orcid,
  CASE WHEN hasAffiliations THEN n.affiliations END]) AS people
