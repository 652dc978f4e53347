-- Spark SQL moves a folder only by renaming the table that owns it, to that name in the folder of its database.
-- First the earlier result (made here, empty, if there is none) goes into the staging folder, then the new one comes out.
CREATE DATABASE place_of_{{table}} LOCATION {{result}};
CREATE TABLE staging.current_{{table}} (line STRING) USING text OPTIONS ('__globPaths__' 'false');
ALTER TABLE staging.current_{{table}} SET LOCATION {{result}};
ALTER TABLE staging.current_{{table}} RENAME TO staging.old_{{table}};
ALTER DATABASE staging SET LOCATION {{out}};
ALTER TABLE staging.new_{{table}} RENAME TO staging.{{table}};
ALTER DATABASE staging SET LOCATION {{staging}};

-- A file system may refuse a move without an error.
SELECT assert_true(count(*) = (SELECT count(*) FROM scores WHERE kind = {{kind}} AND NOT is_unlisted),
  'The new result could not be moved to ' || {{result}} || '.')
FROM staging.{{table}};
