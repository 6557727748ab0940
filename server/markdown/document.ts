import type { TreeNode } from '../../views/markdown/tree.js';
import type { Components } from '../components/components.js';
import { LIMITS } from '../limits.js';
import { Refusal, reporter, type Problem } from '../problem.js';
import type { SourceFile } from '../sources/source.js';
import { readText } from '../sources/text.js';
import { isExternal } from '../urls.js';
import { limited } from './bounds.js';
import { readFields, type Header } from './fields.js';
import { splitFrontMatter } from './front-matter.js';
import { linksIn, type Link } from './links.js';
import { outline, type Outline } from './outline.js';
import type { PageSource } from './reading.js';
import { fillContents } from './syntax/contents.js';
import { markdownToTree, type Body } from './to-tree.js';

/** One Markdown file, read. It depends on no other file, so the next snapshot of a site can reuse it. */
export interface Document extends Header, Outline {
  file: string;
  /** Of the source file that it was read from. */
  version: string;
  /** The text after the front matter. */
  markdown: string;
  tree: TreeNode[];
  links: Link[];
  problems: Problem[];
  /** Problems whose severity the `checks` setting decides. */
  linkProblems: Problem[];
}

/** A file that cannot be read still gives a document, an empty one, so that its address can show the problem. */
export async function readDocument(file: string, source: SourceFile, components: Components): Promise<Document> {
  const problems: Problem[] = [];
  const report = reporter(file, problems);
  try {
    return parseDocument(file, source.version, await readText(source, LIMITS.pageBytes, report), components, problems);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    report('error', error.line, error.message);
    return parseDocument(file, source.version, '', components, problems);
  }
}

function parseDocument(
  file: string,
  version: string,
  text: string,
  components: Components,
  problems: Problem[],
): Document {
  const linkProblems: Problem[] = [];
  const report = limited(reporter(file, problems));
  const { header, body, bodyLine } = splitFrontMatter(text);
  const { fields, lineOf } = readFields(header, report);
  const check = limited(reporter(file, linkProblems));
  const isMdx = /\.mdx$/i.test(file);
  const { tree, contents } = readBody({ markdown: body, firstLine: bodyLine, isMdx, components, report, check });
  const { headings, anchors } = outline(tree, report);
  if (contents) fillContents(contents, headings);
  const links = linksIn(tree);
  if (fields.image && !isExternal(fields.image)) {
    links.push({ url: fields.image, line: lineOf('image'), isEmbedded: true });
  }
  return { file, version, fields, lineOf, markdown: body, tree, headings, anchors, links, problems, linkProblems };
}

/** A page whose body is past a limit keeps its front matter, and so its address, or its being a draft. */
function readBody(source: PageSource): Body {
  try {
    return markdownToTree(source);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    source.report('error', error.line, error.message);
    return { tree: [], contents: undefined };
  }
}
