import { contentType } from 'mime-types';
import { posix } from 'node:path';
import { assetPath, assets, readAsset } from '../assets.js';
import { addressOfFile } from '../site/addresses.js';
import { OUTPUT_MARK } from '../sources/output-mark.js';
import { savedAs } from '../urls.js';
import { TEXT, type RouteKind } from './route.js';

export function typeOf(path: string): string {
  const extension = posix.extname(savedAs(path));
  // To the registry of media types, .ts is video and .rs is XML. In a project's docs they are source code.
  if (!extension || /^\.(?:[cm]?ts|tsx|rs|py|go|rb)$/.test(extension)) return TEXT;
  return contentType(extension) || 'application/octet-stream';
}

/** All of a site's public/ folder, and those other files that something links to. */
export const fileRoutes: RouteKind = ({ files, links, contentFolder }) => {
  const linked = new Set(links.map(({ target }) => target.file));
  const isPublic = (file: string): boolean =>
    contentFolder !== '' && file.startsWith('public/') && file !== `public/${OUTPUT_MARK.name}`;
  return [...files.entries]
    .filter(([file]) => isPublic(file) || linked.has(file))
    .map(([file, { read }]) => {
      const path = addressOfFile(file, contentFolder);
      return { path, type: typeOf(path), source: { file }, render: read };
    });
};

/** The scripts, styles and fonts that were built with the package. */
export const assetRoutes: RouteKind = () =>
  assets().files.map((name) => ({
    path: assetPath(name),
    type: typeOf(name),
    isImmutable: true,
    render: () => readAsset(name),
  }));
