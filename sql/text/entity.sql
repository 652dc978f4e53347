-- The character that `piece` stands for, or NULL if it is no known entity. The ranges are those that XML allows.
-- The space in front of a code point keeps U+FEFF from being taken for a byte-order mark.
IF(startswith(piece, '&#'),
  transform(
    array(CAST(coalesce(regexp_substr(piece, r'(?<=^&#)0*\d{1,7}(?=;)'),
      conv(regexp_substr(piece, r'(?<=^&#[xX])0*\p{XDigit}{1,6}(?=;)'), 16, 10)) AS INT)),
    code -> IF(code IN (9, 10, 13) OR code BETWEEN 32 AND 55295 OR code BETWEEN 57344 AND 65533 OR code BETWEEN 65536 AND 1114111,
      substr(decode(unhex('00000020' || lpad(hex(code), 8, '0')), 'UTF-32'), 2), NULL))[0],
  try_element_at({{entities}}, piece))
