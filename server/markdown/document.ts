import { componentKey } from '../../views/markdown/components/built-in.js';
import { eachElement, FENCE, type TreeElement, type TreeNode } from '../../views/markdown/tree.js';
import { LIMITS } from '../core/limits.js';
import { Refusal, reporter, type Place, type Problem, type Report } from '../core/problem.js';
import { isExternal } from '../core/urls.js';
import { splitFrontMatter } from '../data/front-matter.js';
import { readFields, type Header } from '../data/page-fields.js';
import type { Data } from '../data/yaml.js';
import type { GeneratedPage } from '../feature.js';
import type { Dialect } from '../project/dialect.js';
import type { Omission } from '../project/omission.js';
import { severityOfChecks, type Settings } from '../project/settings/settings.js';
import type { Files } from '../sources/source.js';
import { readText, withoutColours, type TextOptions } from '../sources/text.js';
import { limited } from './bounds.js';
import { languageOf } from './fence-info.js';
import { fragmentParser, type ParseFragment } from './fragment.js';
import { linksIn, type Link } from './links.js';
import { Literals } from './literals.js';
import { outline, type Outline } from './outline.js';
import type { Parser } from './parser.js';
import type { PageSource } from './parsing.js';
import type { SourceText } from './source-text.js';
import { fillToc } from './syntax/toc.js';
import { markdownToTree, type Body } from './to-tree.js';
import { withVariables } from './variables.js';

/** One page, parsed. While the files that it read are unchanged, the next snapshot of a site reuses it. */
export interface Document extends Header, Outline {
  file: string;
  /** The version of each file that it read, its own included. One that it looked for in vain has none. */
  reads: ReadonlyMap<string, string | undefined>;
  /** The text after the front matter, expanded. */
  markdown: string;
  tree: TreeNode[];
  /** Spares a rebuild the walk through a tree that has not changed. Only a document that a build stores has one. */
  treeDigest?: string;
  /** The fences that a feature renders. */
  fences: TreeElement[];
  links: Link[];
  problems: Problem[];
  /** Problems whose severity the `checks` setting decides. */
  linkProblems: Problem[];
  omissions: Omission[];
}

export type { SourceText };

/** All that a feature may go by while a page is parsed. Anything else could change without the page being parsed again. */
export interface DocumentContext {
  file: string;
  settings: Settings;
  dialect: Dialect;
  /** The front matter as typed. */
  header: Data | undefined;
  /** Another file's text, by its path in the source, or undefined if there is none. Throws a Refusal if it is unfit. */
  read(file: string, options?: TextOptions): Promise<string | undefined>;
  /** Reads Markdown from a file that is no page. */
  parse: ParseFragment;
  /** Whether there is such a file to read. */
  has(file: string): boolean;
  /** Whether the project has a component of its own for a tag. */
  hasComponent(name: string): boolean;
  /** For `expand`: what to put in the Markdown so that the page shows exactly this text, in prose, code or an address. */
  literal(text: string): string;
  /** Where an element's `line` was typed. */
  placeOf(line: number): Place;
  report(severity: Problem['severity'], place: Place, message: string): void;
  /** Reports a problem whose severity the `checks` setting decides, as a broken link's. */
  check(place: Place, message: string): void;
  /** Notes something of another generator that is not carried over. The site gets one warning for all its uses. */
  omit(place: Place, what: string, remedy: string): void;
}

export function isCurrent({ reads }: Document, files: Files): boolean {
  return [...reads].every(([file, version]) => files.get(file)?.version === version);
}

/** A file that cannot be read still gives a document, an empty one, so that its address can show the problem. */
export async function readDocument(
  file: string,
  files: Files,
  parser: Parser,
  generated?: GeneratedPage,
): Promise<Document> {
  const { settings, dialect, features } = parser;
  const [problems, linkProblems] = [[] as Problem[], [] as Problem[]];
  const omissions: Omission[] = [];
  const reads = new Map<string, string | undefined>();
  const read: DocumentContext['read'] = async (path, options) => {
    const source = files.get(path);
    reads.set(path, source?.version);
    return source && readText(source, LIMITS.pageBytes, reporter(path, problems), options);
  };
  const has = (path: string): boolean => reads.set(path, files.get(path)?.version).get(path) !== undefined;
  const literals = new Literals();
  const placeInFile = (line: number): Place => generated?.source ?? { file, line };
  const reportInFile = placed(problems, placeInFile);

  const { header, body, bodyLine } = await refusing(
    reportInFile,
    async () => splitFrontMatter(generated?.markdown ?? (await read(file)) ?? ''),
    () => splitFrontMatter(''),
  );
  const { fields, lineOf } = readFields(header, reportInFile, severityOfChecks(settings));
  for (const key of ['title', 'description'] as const) fields[key] &&= withVariables(fields[key], settings.variables);

  let text: SourceText = { markdown: body, placeOf: (line) => placeInFile(line + bodyLine - 1) };
  // The parser counts on from the front matter, so without includes its lines are the file's.
  const placeOf = (line: number): Place => text.placeOf(line - bodyLine + 1);
  const [report, check] = [placed(problems, placeOf), placed(linkProblems, placeOf)];
  const context: DocumentContext = {
    ...{ file, settings, dialect, header, read, has, placeOf },
    parse: fragmentParser(parser, problems),
    hasComponent: (name) => parser.components.has(componentKey(name)),
    literal: (value) => literals.standIn(value),
    report: (severity, place, message) => void problems.push({ severity, ...place, message }),
    check: (place, message) => void linkProblems.push({ severity: 'error', ...place, message }),
    omit: (place, what, remedy) => void omissions.push({ ...place, what, remedy }),
  };

  async function parseBody(): Promise<Body> {
    if (generated?.tree) return { tree: generated.tree, toc: undefined };
    for (const feature of features) if (feature.expand) text = await feature.expand(text, context);
    const isMdx = dialect.isMdx || /\.mdx$/i.test(file);
    const omit: PageSource['omit'] = (line, ...rest) => context.omit(placeOf(line), ...rest);
    const parsed = markdownToTree({ markdown: text.markdown, firstLine: bodyLine, isMdx, parser, report, check, omit });
    literals.inTree(parsed.tree, report);
    for (const feature of features) if (feature.transform) parsed.tree = await feature.transform(parsed.tree, context);
    return parsed;
  }
  // A page whose body is past a limit keeps its front matter, and so its address, or its being a draft.
  const { tree, toc } = await refusing(report, parseBody, () => ({ tree: [], toc: undefined }));
  const { headings, anchors } = outline(tree, report, dialect);
  if (toc) fillToc(toc, headings);

  const fences: TreeElement[] = [];
  eachElement(tree, (element) => {
    if (element.tag === FENCE && parser.fences.has(languageOf(element))) fences.push(element);
    if (element.line === undefined || element.file !== undefined) return;
    const place = placeOf(element.line);
    element.line = place.line;
    if (place.file !== file) element.file = place.file;
  });
  const links = linksIn(tree, file);
  if (fields.image && !isExternal(fields.image)) {
    links.push({ url: fields.image, ...placeInFile(lineOf('image')), isEmbedded: true });
  }
  for (const problem of [...problems, ...linkProblems]) problem.message = literals.inText(problem.message);
  const markdown = withoutColours(literals.inText(text.markdown));
  return {
    file,
    reads,
    fields,
    lineOf,
    markdown,
    tree,
    fences,
    headings,
    anchors,
    links,
    problems,
    linkProblems,
    omissions,
  };
}

function placed(problems: Problem[], placeOf: (line: number) => Place): Report {
  return limited((severity, line, message) => void problems.push({ severity, ...placeOf(line), message }));
}

async function refusing<Result>(report: Report, work: () => Promise<Result>, instead: () => Result): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    report('error', error.line, error.message);
    return instead();
  }
}
