/**
 * Frees typed arrays now, and leaves them empty. Each must have its buffer to itself. The garbage collector would let
 * hundreds of megabytes wait, while the next step takes as much again.
 */
export function release(...arrays: readonly (Int32Array | Uint8Array)[]): void {
  const { port1 } = new MessageChannel();
  port1.close();
  // A message to a closed port is dropped, with the memory that was handed over to it.
  port1.postMessage(
    null,
    arrays.map(({ buffer }) => buffer as ArrayBuffer),
  );
}
