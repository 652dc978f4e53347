/** What an HTML report gives its script. */
export const dataOf = (page: string) => JSON.parse(/<script id="data"[^>]*>(.*?)<\/script>/s.exec(page)[1]);
