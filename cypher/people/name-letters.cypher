// The letters of a plain `name`, in lower case and without its number.
replace(replace(replace(replace(
  toLower(CASE WHEN '0123456789' CONTAINS right(name, 1) AND size(name) > 5 THEN left(name, size(name) - 5) ELSE name END),
  ' ', ''), '.', ''), '-', ''), "'", '')
