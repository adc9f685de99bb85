import { openCounted } from './count-lines.js';
import { bytesOf, decodeText, type FileContent } from './decode.js';
import { openDelimited } from './delimited.js';
import { looksLikeJson, openJson } from './json.js';
import { openNpy } from './npy.js';
import type { ParseOptions } from './options.js';
import type { Sheet, Warn } from './sheet.js';
import { openWord2vecBinary } from './word2vec-binary.js';

/** Tells the format from the content alone, so that a pipe or a wrong file ending makes no difference. */
export function openSheet(content: FileContent, options: ParseOptions, warn: Warn): Sheet {
  const source = typeof content === 'string' ? content : bytesOf(content);
  if (typeof source !== 'string') {
    const binary = openNpy(source) ?? openWord2vecBinary(source, options.encoding, warn);
    if (binary) return binary;
  }
  const text = decodeText(source, options.encoding, warn);
  if (looksLikeJson(text)) return openJson(text, options, warn);
  return (
    (options.header === undefined ? openCounted(text, warn) : undefined) ?? openDelimited(text, options.header, warn)
  );
}
