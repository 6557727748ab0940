import frontMatter from 'front-matter';
import { createRequire } from 'node:module';
import { LIMITS } from '../core/limits.js';
import { countLines } from '../core/lines.js';
import { Refusal } from '../core/problem.js';
import { isKnownKey } from './page-fields.js';
import { isRecord } from './schema.js';
import { parseYaml, type Data } from './yaml.js';

export interface Split {
  header: Data | undefined;
  body: string;
  /** The line of the file on which the body starts. */
  bodyLine: number;
}

const require = createRequire(import.meta.url);

const OPENING = /^\s*?^[ \t]*(---|\+\+\+)(?:yaml|toml)?[^\S\n]*\n/my;
const CLOSING = { '---': /^(?:-{3,}|\.\.\.)[^\S\n]*$\n?/m, '+++': /^\+\+\+[^\S\n]*$\n?/m };
const YAML_KEY = /^\s*(?:["']?[\p{L}_$][\p{L}\p{N}_.-]*["']?[ \t]*:(?!\/\/)|\{\s*(?:"|$))/u;
const TOML_KEY = /^\s*(?:["']?[\w.-]+["']?\s*=|\[[\w.-]+\]\s*$)/;

/** Parts a page's header, in YAML or TOML, from its Markdown. */
export function splitFrontMatter(text: string): Split {
  const whole: Split = { header: undefined, body: text, bodyLine: 1 };
  OPENING.lastIndex = 0;
  const opening = OPENING.exec(text);
  if (!opening) return whole;

  const mark = opening[1] as keyof typeof CLOSING;
  const rest = text.slice(opening[0].length);
  const firstLine = countLines(opening[0]) + 1;
  const closing = CLOSING[mark].exec(rest);
  if (!closing) {
    if (mark === '---' && !/^[a-z_]+(?::\s| ?=)/.test(rest)) return whole;
    throw new Refusal(
      `The front matter that starts here is never closed. End it with a "${mark}" line.`,
      firstLine - 1,
    );
  }

  const header = rest.slice(0, closing.index);
  const format = mark === '+++' ? 'toml' : formatOf(header);
  if (!format) return whole;
  if (Buffer.byteLength(header) > LIMITS.frontMatterBytes) {
    throw new Refusal(`The front matter is over the limit of ${LIMITS.frontMatterBytes / 1024} KB. Shorten it.`);
  }
  return {
    header: format === 'toml' ? readToml(header, firstLine) : readYaml(header, firstLine),
    body: rest.slice(closing.index + closing[0].length),
    bodyLine: firstLine + countLines(header) + 1,
  };
}

/** Undefined where the dashes are two rules with prose between them. */
function formatOf(header: string): 'yaml' | 'toml' | undefined {
  const lines = header.split('\n').filter((line) => line.trim() && !line.trimStart().startsWith('#'));
  const [first] = lines;
  // A lone "# Title" set off by blank lines is a heading, not a comment.
  if (first === undefined) return header.startsWith('\n') && header.trim() ? undefined : 'yaml';
  if (TOML_KEY.test(first)) return 'toml';
  if (!YAML_KEY.test(first)) return !header.startsWith('\n') && /^title:/m.test(header) ? 'yaml' : undefined;
  // "Note: this is prose" has a colon too, so keys with a capital count only if Skep knows one of them.
  const hasKnownKey = lines.some((line) => isKnownKey(line.split(':')[0] ?? ''));
  return hasKnownKey || !/^\s*\p{Lu}/u.test(first) ? 'yaml' : undefined;
}

function readYaml(header: string, firstLine: number): Data {
  const value = readTextOnlyYaml(header);
  if (!value) return parseYaml(header, firstLine);
  let parsed: Data | undefined;
  return { value, lineOf: (path) => (parsed ??= parseYaml(header, firstLine)).lineOf(path) };
}

/**
 * The front-matter package reads the headers that hold only text, which most do, many times quicker than parseYaml.
 * It cannot have the whole job: it turns `2.10` into 2.1, has no limit on aliases, gives no lines for keys, and knows
 * neither TOML nor a header after blank lines. So any other header is left to parseYaml, as is wording an error.
 */
function readTextOnlyYaml(header: string): Record<string, unknown> | undefined {
  if (/[*\u00A0]|^ *\t| #\S/m.test(header)) return undefined;
  const isText = (value: unknown): boolean =>
    typeof value === 'string' || (Array.isArray(value) && value.every(isText));
  try {
    const parse = frontMatter as unknown as typeof frontMatter.default;
    const { attributes } = parse<unknown>(`---\n${header}---\n`);
    return isRecord(attributes) && Object.values(attributes).every(isText) ? attributes : undefined;
  } catch {
    return undefined;
  }
}

function readToml(header: string, firstLine: number): Data {
  const { parse: parseToml, TomlError } = require('smol-toml') as typeof import('smol-toml');
  const lines = header.split('\n');
  const indexOf = (key: PropertyKey | undefined): number =>
    lines.findIndex((line) => line.split('=')[0]?.replace(/["'[\]\s]/g, '') === key);
  try {
    const value = asText(parseToml(header)) as Record<string, unknown>;
    // Parsing loses how a number or a date was typed, and rolls 30 February over into March.
    for (const key of Object.keys(value)) {
      const typed = /^[^=]*=\s*(\d[\d.:TZ +-]*?)\s*(?:#.*)?$/.exec(lines[indexOf(key)] ?? '')?.[1];
      if (typed) value[key] = typed;
    }
    return { value, lineOf: ([key]) => firstLine + Math.max(0, indexOf(key)) };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const reason = error.message.split('\n')[0]?.replace('Invalid TOML document: ', '');
    const message = `This is not valid TOML (${reason}). Write key = "value", with straight quotes around text.`;
    throw new Refusal(message, firstLine + error.line - 1);
  }
}

function asText(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(asText);
  if (value instanceof Date) return value.toISOString();
  if (!isRecord(value)) return String(value);
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, asText(inner)]));
}
