// Neo4j makes a database read-only when the disk has no room for its next transaction log.
CALL dbms.listConfig('server.databases.read_only') YIELD value
RETURN value AS names
