// A record that holds anything of the user's only loses our label, so that what they added stays.
REMOVE record:{{label}}
WITH record
WHERE NOT EXISTS { (record)--() } AND size(labels(record)) = 0 AND all(key IN keys(record) WHERE key IN $ours)
DELETE record
