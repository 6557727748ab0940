import { crc32 } from 'node:zlib';
import sharp from 'sharp';

/** A sharp image of fine, repeatable detail, so that its file is too long to survive being cut. */
export function pattern(width, height) {
  const pixels = Buffer.alloc(width * height * 3).map((_, index) => ((index * index) >> 7) % 251);
  return sharp(pixels, { raw: { width, height, channels: 3 } });
}

export function filled(width, height, background = '#c2410c') {
  return sharp({ create: { width, height, channels: 4, background } });
}

/** Two frames of 60 by 40, as GIF or WebP. */
export async function animation(format) {
  const frames = await Promise.all([filled(60, 40), pattern(60, 40)].map((frame) => frame.png().toBuffer()));
  return sharp(frames, { join: { animated: true } })
    .toFormat(format)
    .toBuffer();
}

export function pngChunk(name, data) {
  const chunk = Buffer.concat([Buffer.alloc(4), Buffer.from(name), data, Buffer.alloc(4)]);
  chunk.writeUInt32BE(data.length);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return chunk;
}
