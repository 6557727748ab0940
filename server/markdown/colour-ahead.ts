import type { CodeBlockProps } from '../../views/markdown/code-block.js';
import { eachElement, FENCE, type TreeElement, type TreeNode } from '../../views/markdown/tree.js';
import { offThread } from '../off-thread.js';
import { codeBlock } from './fence.js';

const ready = new WeakMap<TreeElement, CodeBlockProps>();

/** Has the helper thread colour a page's code, while this one renders other pages. */
export async function colourAhead(nodes: TreeNode[]): Promise<void> {
  const fences: TreeElement[] = [];
  eachElement(nodes, (element) => element.tag === FENCE && fences.push(element));
  if (fences.length === 0) return;
  const blocks = await offThread(import.meta.url, codeBlocks, fences);
  blocks.forEach((block, index) => fences[index] && ready.set(fences[index], block));
}

export function codeBlocks(fences: TreeElement[]): CodeBlockProps[] {
  return fences.map(codeBlock);
}

/** What was coloured ahead is handed out once, so that a large site's code is never all in memory. */
export function coloured(fence: TreeElement): CodeBlockProps {
  const block = ready.get(fence) ?? codeBlock(fence);
  ready.delete(fence);
  return block;
}
