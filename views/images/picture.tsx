import { h, type JSX } from 'preact';

export interface PictureProps {
  /** Of the `<img>`, which is also the fallback. */
  attrs: Record<string, string | undefined>;
  sources: { type: string; srcset: string; sizes: string | undefined }[];
}

export function Picture({ attrs, sources }: PictureProps): JSX.Element {
  const img = h('img', attrs);
  if (sources.length === 0) return img;
  // Without a box of its own, the image is laid out as its author wrote it, also in a flex row or a grid.
  return (
    <picture class="contents">
      {sources.map((source) => (
        <source {...source} hidden />
      ))}
      {img}
    </picture>
  );
}
