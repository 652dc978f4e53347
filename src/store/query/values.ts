/** What the driver returns, as plain values: complete for programs, brief for people. */
import neo4j, { type Node, type Path, type Relationship } from 'neo4j-driver';
import { DIGEST } from '../digest.js';

const CAPTIONS = ['name', 'title'];

/** A value that JSON can hold. A number that it would garble becomes text. */
export function plainValue(value: unknown): unknown {
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value);
  if (value === null || typeof value !== 'object') return value;
  if (Array.isArray(value) || value instanceof Int8Array) return Array.from(value, plainValue);
  if (value instanceof neo4j.types.Node) {
    const properties = Object.entries(value.properties).filter(([key]) => key !== DIGEST);
    return { id: value.elementId, labels: value.labels, properties: plainMap(properties) };
  }
  if (value instanceof neo4j.types.Relationship) {
    const { elementId: id, type, startNodeElementId: from, endNodeElementId: to } = value;
    return { id, type, from, to, properties: plainValue(value.properties) };
  }
  if (value instanceof neo4j.types.Path) {
    return {
      nodes: [value.start, ...value.segments.map(({ end }) => end)].map(plainValue),
      relationships: value.segments.map(({ relationship }) => plainValue(relationship)),
    };
  }
  if (value instanceof neo4j.types.Point) return plainMap(Object.entries(value));
  // What is left is a map, or a date, time or duration, which writes itself as in ISO 8601.
  return Object.getPrototypeOf(value) === Object.prototype ? plainMap(Object.entries(value)) : String(value);
}

function plainMap(entries: readonly [string, unknown][]): object {
  return Object.fromEntries(entries.flatMap(([key, entry]) => (entry === undefined ? [] : [[key, plainValue(entry)]])));
}

/** A cell of a table: nodes by their names, paths as Cypher draws them. */
export function briefValue(value: unknown): unknown {
  if (typeof value === 'boolean') return String(value);
  if (value instanceof neo4j.types.Node) return briefNode(value);
  if (value instanceof neo4j.types.Relationship) return briefLink(value);
  if (value instanceof neo4j.types.Path) return briefPath(value);
  if (Array.isArray(value)) return `[${value.map((entry) => briefText(briefValue(entry))).join(', ')}]`;
  return plainValue(value);
}

function briefText(value: unknown): string {
  return typeof value === 'string' ? value : JSON.stringify(value);
}

function briefNode({ labels, properties }: Node): string {
  const caption = CAPTIONS.map((key) => properties[key]).find((one) => typeof one === 'string');
  const tags = labels.map((label) => `:${label}`).join('');
  return `(${`${tags} ${caption ?? briefText(plainValue(properties))}`.trim()})`;
}

function briefLink({ type }: Relationship): string {
  return `[:${type}]`;
}

function briefPath({ start, segments }: Path): string {
  const steps = segments.map(({ start: from, relationship, end }) => {
    const forward = relationship.startNodeElementId === from.elementId;
    return `${forward ? '-' : '<-'}${briefLink(relationship)}${forward ? '->' : '-'}${briefNode(end)}`;
  });
  return briefNode(start) + steps.join('');
}
