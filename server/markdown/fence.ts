import type { CodeBlockProps } from '../../views/markdown/code-block.js';
import { textOf, type TreeElement } from '../../views/markdown/tree.js';
import { highlight } from './highlight.js';

/** A fence, ready to show. Its language is the first word of `ts title="a.ts"`, `ts{2}` or `rust,ignore`. */
export function codeBlock(fence: TreeElement): CodeBlockProps {
  const language = /^\{?\.?([\w+#-]*)/.exec(fence.attrs.info ?? '')?.[1]?.toLowerCase() ?? '';
  return { language, html: highlight(textOf(fence), language) };
}
