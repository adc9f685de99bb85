import { formatOf, type ModelFlags, type OutputFlags } from './flags.js';
import { type Geometry, geometryOf, Input } from './input.js';
import { checkOutput } from './output.js';

/** How a command on one hyperbolic file begins. The flags are checked first, since reading may take long. */
export async function prepare<Format extends string>(
  path: string,
  flags: ModelFlags & OutputFlags<Format>,
  formats: readonly Format[],
): Promise<{ geometry: Geometry; format: Format; input: Input }> {
  const geometry = geometryOf(flags);
  const format = formatOf(flags, formats);
  checkOutput(flags.output, [path]);
  return { geometry, format, input: await Input.read(path, flags, geometry) };
}
