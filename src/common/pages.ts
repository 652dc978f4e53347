const PAGE_SIZE = 5000;

/** The rows in pages, so that output is written in large pieces. There is always at least one. */
export async function* pagesOf<T>(rows: AsyncIterable<T> | Iterable<T>): AsyncGenerator<T[]> {
  let page: T[] = [];
  let any = false;
  for await (const row of rows) {
    if (page.push(row) < PAGE_SIZE) continue;
    yield page;
    [page, any] = [[], true];
  }
  if (page.length > 0 || !any) yield page;
}

export async function toArray<T>(rows: AsyncIterable<T> | Iterable<T>): Promise<T[]> {
  const all: T[] = [];
  for await (const row of rows) all.push(row);
  return all;
}
