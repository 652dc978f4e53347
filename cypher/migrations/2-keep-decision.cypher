// The first decision stands: once some years are filled in, they can no longer be told from a user's own.
MATCH (d:DblpDataset {name: $name})
SET d.dblpNotStored = coalesce(d.dblpNotStored, $notStored)
RETURN d.dblpNotStored AS notStored
