const HEADER =
  '// Written by `npm run generate` from predicates/generator. The bounds are derived in docs/predicates.md.';

export function file(imports: readonly string[], parts: readonly string[]): string {
  return `${[[HEADER, ...imports].join('\n'), ...parts].join('\n\n')}\n`;
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

export function block(head: string, body: readonly string[]): string {
  return [`${head} {`, ...indent(body), '}'].join('\n');
}
