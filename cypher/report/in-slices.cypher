// The list `scores`, in several records. The driver is very slow to decode a single record of millions.
UNWIND range(0, size(scores) - 1, 4000) AS at
RETURN scores[at..at + 4000] AS scores
