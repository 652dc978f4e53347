// Whether `name` may be one that is looked for. A name of plain letters passes if its letters, in lower case and
// without its number, are a key of $letters, or if the first and the last four are a key of $ends. Every other name
// passes, so that names with accents are folded in one place: src/names/fold.ts.
(any(
  letters IN [replace(replace(replace(replace(
    toLower(CASE WHEN '0' <= right(name, 1) <= '9' AND size(name) > 5 THEN left(name, size(name) - 5) ELSE name END),
    ' ', ''), '.', ''), '-', ''), "'", '')]
  WHERE $letters[letters] OR ($hasEnds AND $ends[left(letters, 1) + right(letters, 4)])
) OR NOT name =~ "[A-Za-z .'-]*(?: [0-9]{4})*")
