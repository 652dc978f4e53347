-- Which node each person on the roster becomes.
CREATE TEMPORARY VIEW members AS
SELECT inline(from_json({{members}}, 'ARRAY<STRUCT<key: STRING, member: STRING, name: STRING, is_disambiguation: BOOLEAN>>')),
  false AS is_unlisted;
