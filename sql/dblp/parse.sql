-- One row for each element that the graph needs, with its text decoded. The row with `at` 0 also stands for the record,
-- and for what follows it up to the next one. A record is whole if it is closed and all its markup is well formed.
CREATE TABLE fields {{stored}} AS
WITH tagged AS (
  SELECT *, regexp_extract(xml, {{openingTag}}, 0) AS tag,
    IF(xml RLIKE r'^<[^>]*\skey\s*=' OR xml RLIKE {{dblpField}}, regexp_extract(xml, '^<(' || {{recordNames}} || r')[\s>/]'), '') AS type
  FROM records
), measured AS (
  SELECT *, CASE WHEN type = '' THEN 1 WHEN tag = '' THEN 0 WHEN endswith(tag, '/>') THEN length(tag) + 1
    WHEN contains(xml, '</' || type || '>') THEN instr(xml, '</' || type || '>')
    ELSE regexp_instr(xml, '</' || type || r'[ \t\r\n]+>') END AS closes_at
  FROM tagged
), divided AS (
  SELECT input, file, position, type, closes_at,
    IF(type = '', '', regexp_extract(xml, {{keyAttribute}}, 2)) AS raw_key,
    regexp_extract(tag, {{publtypeAttribute}}, 2) AS raw_publtype,
    IF(type = '', '', substr(xml, length(tag) + 1, closes_at - length(tag) - 1)) AS inside,
    CASE WHEN closes_at = 0 THEN '' WHEN type = '' OR endswith(tag, '/>') THEN substr(xml, closes_at)
      ELSE substr(xml, locate('>', xml, closes_at) + 1) END AS outside
  FROM measured
), parsed AS (
  SELECT input, file, position, type, outside, coalesce({{key}}, '') AS key, coalesce({{publtype}}, '') AS publtype,
    closes_at > 0 AND {{unmatchedInside}} = '' AS is_whole, length(inside) > {{maxRecordCharacters}} AS is_too_long,
    array_remove(regexp_extract_all(inside, {{child}}, 1), '') AS elements
  FROM divided
), exploded AS (
  SELECT input, file, position, type, is_whole, is_too_long, key, publtype, coalesce(n, 0) AS at,
    IF(coalesce(n, 0) = 0, outside, NULL) AS outside,
    regexp_extract(element, r'^<(\w+)') AS field, element RLIKE {{selfNested}} AS is_self_nested,
    IF(contains(element, 'pid'), regexp_extract(element, {{pidAttribute}}, 2), NULL) AS raw_pid,
    regexp_replace(element, {{tag}}, '') AS raw
  FROM parsed LATERAL VIEW OUTER posexplode(elements) AS n, element
)
SELECT input, file, position, type, is_whole, is_too_long, is_self_nested, key, publtype, at, outside, field,
  IF(raw_pid IS NULL, NULL, {{pid}}) AS pid, {{text}} AS text,
  IF(contains(raw, '&'), get(filter(regexp_extract_all(raw, r'&(?:#?\w+;)?', 0), piece -> {{entity}} IS NULL), 0), NULL) AS unknown_entity
FROM exploded;
