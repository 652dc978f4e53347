// Fetches the jars of Neo4j 2026.01 into the cache, so that the tests need not wait for them.
import { fetchJarsOnce } from './server.js';

await fetchJarsOnce();
