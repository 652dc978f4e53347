// Whether the node n has the label Departed from a load, and not from the user.
(n:Departed AND NOT n:DblpDeparted AND coalesce(n.dblpDigest, 1) = 0)
