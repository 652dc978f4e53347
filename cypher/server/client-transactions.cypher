// The open transactions of these clients, other than those that stand for the write lock.
SHOW TRANSACTIONS YIELD transactionId, metaData
WHERE metaData.dblpReader IN $clients OR metaData.dblpWriter IN $clients
RETURN transactionId AS id
