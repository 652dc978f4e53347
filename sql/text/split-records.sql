-- XML as an array: what precedes the first record, then each record with what follows it. A comment or processing
-- instruction becomes the empty element `<_/>`, which is harmless except within a tag, and CDATA becomes escaped text.
-- A comment with `--` in it is not well formed, and becomes the broken tag `<>`. If a comment or CDATA is open at one
-- end, the text stays whole until it is joined to its neighbours.
element_at(transform(
  array(CASE WHEN NOT contains({{xml}}, '<!') AND NOT contains({{xml}}, '<?') THEN {{xml}} ELSE array_join(transform(
    regexp_extract_all({{xml}}, r'(?s)<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>|.+?(?=<!--|<!\[CDATA\[|<\?|\z)', 0),
    part -> CASE
      WHEN part RLIKE r'(?s)^<!--.*-->\z' THEN IF(locate('--', part, 5) < length(part) - 2, '<>', '<_/>')
      WHEN part RLIKE r'(?s)^<\?.*\?>\z' THEN '<_/>'
      WHEN startswith(part, '<![CDATA[') AND endswith(part, ']]>')
        THEN '<_/>' || replace(replace(replace(substr(part, 10, length(part) - 12), '&', '&amp;'), '<', '&lt;'), '>', '&gt;')
      ELSE part END), '') END),
  plain -> IF(
    contains(plain, '<!--') OR contains(plain, '<![CDATA[') OR ({{mayBeginInside}} AND plain RLIKE r'-->|\]\]>'),
    array({{xml}}),
    split(plain, '(?=<(?:' || {{recordNames}} || r')[\s>/])'))), 1)
