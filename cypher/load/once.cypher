// Opens a batch of link writes. Writing to the data set's node locks it, so batches that share nodes queue
// instead of deadlocking. The batch id commits with the batch, so a retry after a lost reply does nothing.
MATCH (d:DblpDataset {name: $dataset})
SET d.dblpBatches = d.dblpBatches[-999..] + $batch
WITH d WHERE size([batch IN d.dblpBatches WHERE batch = $batch]) = 1
