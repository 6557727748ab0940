import type { JSX } from 'preact';
import { useFrame } from '../layout/frame.js';

/** Without a tally it is the placeholder: the same shape, not yet to be pressed. */
export function LikeButton({ tally }: { tally?: { count: number; isLiked: boolean } }): JSX.Element {
  const { strings, lang } = useFrame();
  const isLiked = tally?.isLiked ?? false;
  return (
    <button
      type="button"
      class="like"
      disabled={!tally}
      aria-pressed={isLiked}
      data-method={isLiked ? 'DELETE' : 'POST'}
    >
      <svg viewBox="0 0 24 24" width="18" height="18" aria-hidden="true">
        <path d="M12 20 4.4 12.4a4.9 4.9 0 0 1 7-7l.6.7.6-.7a4.9 4.9 0 0 1 7 7Z" />
      </svg>
      {isLiked ? strings.liked : strings.like} <data value={tally?.count}>{tally?.count.toLocaleString(lang)}</data>
    </button>
  );
}
