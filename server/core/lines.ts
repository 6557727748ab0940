export function countLines(text: string): number {
  let count = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
  return count;
}

/** Gives the line of each offset in a text. The offsets must come in order. */
export function lineCounter(text: string, firstLine: number): (offset: number) => number {
  let [line, counted] = [firstLine, 0];
  return (offset) => {
    line += countLines(text.slice(counted, offset));
    counted = offset;
    return line;
  };
}

/** Where the line that holds an offset ends, before its line break. */
export function endOfLine(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end < 0 ? text.length : end;
}

/** How far a line is indented, in columns. */
export function indentOf(line: string): number {
  let columns = 0;
  for (const character of line) {
    if (character === ' ') columns++;
    else if (character === '\t') columns += 4 - (columns % 4);
    else break;
  }
  return columns;
}

/** Removes the indentation that all lines share, or `most` columns of it. */
export function dedent(text: string, most = Infinity): string {
  if (/^\S/m.test(text)) return text;
  const lines = text.split('\n');
  const shared = lines.reduce((least, line) => (line.trim() ? Math.min(least, indentOf(line)) : least), most);
  return shared === 0 ? text : lines.map((line) => outdent(line, shared)).join('\n');
}

export function outdent(line: string, columns: number): string {
  let [at, removed] = [0, 0];
  while (removed < columns && (line[at] === ' ' || line[at] === '\t')) {
    removed += line[at++] === ' ' ? 1 : 4 - (removed % 4);
  }
  return ' '.repeat(Math.max(0, removed - columns)) + line.slice(at);
}

/** The lines that a line feed ends, as views of the same memory. */
export function splitLines(bytes: Buffer): Buffer[] {
  const lines: Buffer[] = [];
  for (let start = 0, end; (end = bytes.indexOf(0x0a, start)) >= 0; start = end + 1) {
    lines.push(bytes.subarray(start, end));
  }
  return lines;
}
