-- A text as `cleanText` leaves it, with its entities decoded; NULL if nothing is left. Most need no change at all.
IF({{raw}} RLIKE r'^(?! )(?!.*  )[ -%\x27-~]++(?<! )\z', {{raw}}, transform(
  array(trim(regexp_replace(
    array_join(transform(regexp_extract_all({{raw}}, r'&#?\w+;|&|[^&]+', 0),
      piece -> IF(startswith(piece, '&'), coalesce({{entity}}, piece), piece)), ''),
    {{whiteSpace}}, ' '))),
  spaced -> IF(spaced RLIKE r'[^\x00-\u02ff]', reflect('com.ibm.icu.text.Normalizer', 'compose', spaced, false), nullif(spaced, '')))[0])
