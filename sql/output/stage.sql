-- The part files, read in the order of their names, hold the rows best first. As in every report, control characters
-- are taken out, and a CSV cell that a spreadsheet would run as a formula gets a leading apostrophe.
CREATE TABLE staging.new_{{table}} USING text OPTIONS ('__globPaths__' 'false') AS
SELECT CASE WHEN NOT {{isCsv}} THEN shown || '\t'
  WHEN cell RLIKE r'[\x22,]' THEN '"' || replace(cell, '"', '""') || '",' ELSE cell || ',' END || score AS line
FROM (
  SELECT *, regexp_replace(name, r'[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]', '\uFFFD') AS shown,
    regexp_replace(shown, r'^(?=\s*[=+\-@\uFF1D\uFF0B\uFF0D\uFF20])', '\u0027') AS cell
  FROM scores WHERE kind = {{kind}} AND NOT is_unlisted
) ORDER BY rounded DESC, name, key;
