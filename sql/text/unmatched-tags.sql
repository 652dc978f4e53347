-- The tags of some XML that are left when each opening tag has been paired with its closing tag, without their
-- attributes: nothing, if the XML is well formed. `<>` stands for a `<` that starts no valid tag. Most elements hold
-- only text, and one regular expression removes those before the slower pairing, which stops at the limit of nesting.
array_join(aggregate(
  transform(
    regexp_extract_all(regexp_replace({{xml}}, {{leaf}}, chr(1)), {{tagOrBracket}}, 0),
    found -> regexp_extract(found, r'^<[^ \t\r\n>]*', 0) || '>'),
  CAST(array() AS ARRAY<STRING>),
  (unmatched, next) -> CASE
    WHEN size(unmatched) > {{maxDepth}} THEN unmatched
    WHEN next = '</' || substr(try_element_at(unmatched, -1), 2) THEN slice(unmatched, 1, size(unmatched) - 1)
    ELSE array_append(unmatched, next) END), '')
