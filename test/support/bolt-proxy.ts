import { connect, createServer, type AddressInfo, type Socket } from 'node:net';

const HANDSHAKE_BYTES = 20;
const HELLO = Buffer.from([0xb1, 0x01]);
const RUN = Buffer.from([0xb3, 0x10]);
const LARGEST_CHUNK = 0xffff;

interface Rewrites {
  /** Changes the text of each query on its way to the server, or holds it back for a while. */
  query?: (text: string) => string | Promise<string>;
  /** The version that the server seems to have, such as 5.20. */
  version?: string;
}

/** A loopback proxy for Bolt that makes a real server behave like one of another edition or version. */
export async function rewritingProxy(uri: string, { query = (text) => text, version }: Rewrites) {
  const { hostname, port } = new URL(uri);
  const sockets = new Set<Socket>();
  const server = createServer((client) => {
    const upstream = connect(Number(port), hostname).setNoDelay();
    const cut = () => [client, upstream].forEach((socket) => socket.destroy());
    for (const socket of [client.setNoDelay(), upstream]) sockets.add(socket.on('error', cut).on('close', cut));
    let queue: Promise<unknown> = Promise.resolve();
    const forward = messageReader((message) => {
      queue = queue.then(async () => upstream.write(inChunks(await withQuery(message, query))));
    });
    let sent = 0;
    let greeted = false;
    client.on('data', (bytes: Buffer) => {
      if (greeted) return forward(bytes);
      // Messages begin with HELLO, two bytes after the length of its chunk.
      const hello = sent < HANDSHAKE_BYTES ? -1 : bytes.indexOf(HELLO);
      sent += bytes.length;
      greeted = hello >= 2;
      upstream.write(greeted ? bytes.subarray(0, hello - 2) : bytes);
      if (greeted) forward(bytes.subarray(hello - 2));
    });
    upstream.on('data', (bytes: Buffer) => {
      const agent = version === undefined ? -1 : bytes.indexOf('Neo4j/');
      if (agent >= 0) bytes.write(`${version}.`, agent + 'Neo4j/'.length);
      client.write(bytes);
    });
  });
  await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
  return {
    uri: `bolt://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}

/** A message is a run of chunks, each after its length, and ends with an empty one. */
function messageReader(receive: (message: Buffer) => void) {
  let pending = Buffer.alloc(0);
  let chunks: Buffer[] = [];
  return (bytes: Buffer) => {
    pending = Buffer.concat([pending, bytes]);
    while (pending.length >= 2 && pending.length >= 2 + pending.readUInt16BE()) {
      const size = pending.readUInt16BE();
      chunks.push(pending.subarray(2, 2 + size));
      pending = pending.subarray(2 + size);
      if (size > 0) continue;
      receive(Buffer.concat(chunks));
      chunks = [];
    }
  };
}

function inChunks(message: Buffer) {
  const parts: Buffer[] = [];
  for (let from = 0; from < message.length; from += LARGEST_CHUNK) {
    const chunk = message.subarray(from, from + LARGEST_CHUNK);
    parts.push(Buffer.from([chunk.length >> 8, chunk.length & 0xff]), chunk);
  }
  return Buffer.concat([...parts, Buffer.alloc(2)]);
}

/** RUN starts with the query as a PackStream string: 0x8N for a short one, else 0xD0 to 0xD2 and 1, 2 or 4 bytes. */
async function withQuery(message: Buffer, rewrite: NonNullable<Rewrites['query']>) {
  if (!message.subarray(0, 2).equals(RUN)) return message;
  const lengthBytes = message[2] < 0xd0 ? 0 : 2 ** (message[2] - 0xd0);
  const start = 3 + lengthBytes;
  const end = start + (lengthBytes === 0 ? message[2] & 0x0f : message.readUIntBE(3, lengthBytes));
  const text = Buffer.from(await rewrite(message.toString('utf8', start, end)));
  const header = Buffer.from([0xd2, 0, 0, 0, 0]);
  header.writeUInt32BE(text.length, 1);
  return Buffer.concat([RUN, header, text, message.subarray(end)]);
}
