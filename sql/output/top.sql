SELECT 'dblp:' || to_json(named_struct('event', 'row',
  'kind', kind, 'key', key, 'name', name, 'score', score, 'disambiguation', is_disambiguation, 'counts', counts))
FROM scores WHERE kind = {{kind}} AND NOT is_unlisted ORDER BY rounded DESC, name, key LIMIT {{top}};
