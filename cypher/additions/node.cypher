// The node n in full. Properties travel as pairs, because a name such as __proto__ does not survive as a map's key.
RETURN elementId(n) AS id, labels(n) AS labels, [key IN keys(n) | [key, n[key]]] AS properties,
       {{ourDepartedLabel}} AS hasOurDepartedLabel
