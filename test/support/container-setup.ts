import { randomUUID } from 'node:crypto';
import { Neo4jContainer } from '@testcontainers/neo4j';
import { Wait } from 'testcontainers';

export default async function setup({ provide }) {
  const container = await new Neo4jContainer('neo4j:5.26.24-community')
    .withPassword(randomUUID())
    .withEnvironment({ NEO4J_PLUGINS: '["graph-data-science"]', NEO4J_dbms_security_procedures_unrestricted: 'gds.*' })
    .withWaitStrategy(Wait.forLogMessage('Started.'))
    .withStartupTimeout(300_000)
    .start();
  provide('servers', [
    { uri: container.getBoltUri(), username: container.getUsername(), password: container.getPassword() },
  ]);
  return () => container.stop();
}
