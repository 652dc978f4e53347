// The link r's fractional weight over the ranking's years, which hold `papers` of its papers.
// Reading a list is slow, and most links lie wholly within the years.
CASE WHEN papers = r.papers THEN r.fractional
ELSE reduce(sum = 0.0, team IN {{teams}} | sum + 1.0 / (team - 1)) END
