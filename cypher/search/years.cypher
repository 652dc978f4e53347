UNWIND $keys AS key
MATCH (n:Author {key: key})
RETURN key, {{firstYear}} AS firstYear, {{lastYear}} AS lastYear
