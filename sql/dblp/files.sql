-- What is wrong with each file, if anything. `--partial` accepts damage, but not a refusal.
CREATE TEMPORARY VIEW files AS
WITH summed AS (
  SELECT input, file, count_if(at = 0 AND type <> '' AND is_whole) AS records,
    min_by(left(outside, 100), position) FILTER (WHERE at = 0) AS head,
    max_by(outside RLIKE r'<[^>]*\z', position) FILTER (WHERE at = 0) AS ends_in_tag,
    min_by(IF(key = '', 'a record', 'the record ' || key), position) FILTER (WHERE NOT is_whole) AS broken_record,
    min_by(IF(key = '', 'a record', 'the record ' || left(key, 100)), position) FILTER (WHERE is_too_long
      OR is_whole AND greatest(octet_length(key), octet_length(pid), octet_length(text)) > {{maxNameBytes}}) AS long_record,
    min(field) FILTER (WHERE is_whole AND is_self_nested) AS self_nested_field,
    bool_or(contains(outside, '<!ENTITY')) AS declares_entities,
    bool_or(contains(outside, '<!--') OR contains(outside, '<![CDATA[')) AS has_open_comment,
    array_join(array_sort(collect_list(struct(position, {{unmatchedOutside}} AS tags))
      FILTER (WHERE contains(outside, '<'))).tags, '') AS outer_tags
  FROM fields GROUP BY input, file
)
SELECT input, file, records,
  CASE
    WHEN records = 0 AND head RLIKE r'(?s)\{\s*\x22result\x22|<result>' THEN
      'is an answer of the search at dblp, which --spark cannot read. Run without --spark.'
    WHEN records = 0 AND broken_record IS NULL AND NOT has_open_comment THEN NULL
    WHEN declares_entities THEN 'declares entities of its own, which --spark cannot read. Run without --spark.'
    WHEN has_open_comment THEN 'has a comment or CDATA section that is never closed, or is too long for --spark. Remove it, or run without --spark.'
    WHEN long_record IS NOT NULL THEN 'has a name, key or text that is too long, in ' || long_record || '. Shorten it, or remove the record.'
    WHEN self_nested_field IS NOT NULL THEN
      'has one <' || self_nested_field || '> inside another, which --spark cannot read. Fix it, or run without --spark.'
  END AS refusal,
  CASE
    WHEN broken_record IS NOT NULL THEN 'is cut short or is not well-formed XML in ' || broken_record
    WHEN records = 0 OR unmatched = '' THEN NULL
    WHEN ends_in_tag THEN 'is cut short inside a tag'
    WHEN contains(unmatched, '<>') THEN 'is not well-formed XML: it has a broken tag or comment between its records'
    WHEN contains(unmatched, '</') THEN 'is not well-formed XML: its ' || regexp_substr(unmatched, '</[^>]*>') || ' matches no opening tag'
    ELSE 'is cut short: its ' || regexp_substr(unmatched, '<[^>]*>') || ' is never closed'
  END AS damage
FROM (SELECT *, {{unmatchedInFile}} AS unmatched FROM summed);
