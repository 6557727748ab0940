import type { JSX } from 'preact';
import { useState } from 'preact/hooks';

export interface CopyButtonProps {
  labels: [copy: string, copied: string, failed: string];
}

const RESET_MS = 2000;

/** Copies the code of the `.code-block-wrapper` that it stands in. */
export function CopyButton({ labels }: CopyButtonProps): JSX.Element {
  const [state, setState] = useState<0 | 1 | 2>(0);

  async function copy(button: HTMLElement): Promise<void> {
    const code = button.closest('.code-block-wrapper')?.querySelector('code');
    setState(code && (await toClipboard(code)) ? 1 : 2);
    setTimeout(() => setState(0), RESET_MS);
  }

  return (
    <button type="button" class="copy-btn" aria-live="polite" onClick={(event) => void copy(event.currentTarget)}>
      {labels[state]}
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
