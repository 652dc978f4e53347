-- Which node each person becomes. Without a roster, everyone is their own.
CREATE TEMPORARY VIEW members AS SELECT key, key AS member, name, is_disambiguation, is_disambiguation AS is_unlisted FROM people;
