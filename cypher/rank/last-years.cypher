// How many authors have their latest paper in each year.
MATCH (n:{{label}})
RETURN {{lastYear}} AS year, count(*) AS authors
