import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';

export interface CopyButtonProps {
  labels: [copy: string, copied: string, failed: string];
}

const RESET_MS = 2000;
const SHEETS = 'M9 9h12v12H9zM5 15H3V3h12v2';
const TICK = 'm4 13 5 5L20 6';

/** Copies the code of the `.code-block-wrapper` that it stands in. */
export function CopyButton({ labels }: CopyButtonProps): JSX.Element {
  const [state, setState] = useState<0 | 1 | 2>(0);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);

  async function copy(button: HTMLElement): Promise<void> {
    const code = button.closest('.code-block-wrapper')?.querySelector('code');
    setState(code && (await toClipboard(code)) ? 1 : 2);
    clearTimeout(timer.current);
    timer.current = setTimeout(() => setState(0), RESET_MS);
  }

  return (
    <button
      type="button"
      class="copy-btn"
      data-copied={state === 1 ? '' : undefined}
      onClick={(event) => void copy(event.currentTarget)}
    >
      <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
        <path d={state === 1 ? TICK : SHEETS} />
      </svg>
      <span aria-live="polite">{labels[state]}</span>
    </button>
  );
}

async function toClipboard(code: HTMLElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(code.textContent);
    return true;
  } catch {
    // Over plain http there is no navigator.clipboard.
    getSelection()?.selectAllChildren(code);
    const isCopied = document.execCommand('copy');
    if (isCopied) getSelection()?.removeAllRanges();
    return isCopied;
  }
}
