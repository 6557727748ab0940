import { reasonOf, Refusal, type Report } from '../problem.js';
import type { SourceFile } from './source.js';

const UTF8 = new TextDecoder('utf-8', { fatal: true });

/** What Windows-1252 has at 0x80 to 0x9F. Node 20's own decoder takes that encoding for Latin-1. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ';

/** The one way from a file to text, for every source: NFC, `\n` line ends, no byte-order mark. */
export async function readText(file: SourceFile, limit: number, report: Report): Promise<string> {
  if (file.size > limit) {
    const megabytes = (bytes: number): number => Math.ceil((bytes / 2 ** 20) * 10) / 10;
    throw new Refusal(`This file has ${megabytes(file.size)} MB, and the limit is ${megabytes(limit)} MB. Split it.`);
  }
  const bytes = await file.read().catch((error: unknown) => {
    throw new Refusal(`This file cannot be read: ${reasonOf(error)}.`);
  });
  const text = decode(bytes, report);
  if (text.includes('\0')) throw new Refusal('This is a binary file, not text. Rename or remove it.');
  if (text.startsWith('version https://git-lfs.github.com/spec/')) {
    throw new Refusal('This is a Git LFS pointer, not the file itself. Run "git lfs pull".');
  }
  // DOS tools end a file with Ctrl+Z.
  const body = text.endsWith('\x1A') ? text.slice(0, -1) : text;
  return body
    .replace(/^\uFEFF+/, '')
    .replace(/\r+\n|\r/g, '\n')
    .normalize('NFC');
}

function decode(bytes: Buffer, report: Report): string {
  const wide = utf16Of(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return UTF8.decode(bytes);
  } catch {
    return decodeLegacy(bytes, report);
  }
}

function utf16Of(bytes: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (bytes.length % 2 === 1 || !bytes.includes(0)) return undefined;
  // Without a mark, the ASCII in UTF-16 still shows as a zero in every other byte.
  const sample = bytes.subarray(0, 512);
  const zeros = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) < sample.length / 8 || Math.min(even, odd) > sample.length / 64) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Line by line, since a UTF-8 file with one pasted legacy line is as common as a legacy file. */
function decodeLegacy(bytes: Buffer, report: Report): string {
  const lines = bytes.toString('latin1').split(/\r*\n|\r/);
  let first: number | undefined;
  const decoded = lines.map((line, index) => {
    try {
      return UTF8.decode(Buffer.from(line, 'latin1'));
    } catch {
      first ??= index + 1;
      return line.replace(/[\x80-\x9F]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
    }
  });
  if (!bytes.includes(0)) {
    report('warning', first ?? 1, 'This line is not UTF-8, so it was read as Windows-1252. Save the file as UTF-8.');
  }
  return decoded.join('\n');
}
