export function markdownTable(header, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  return [line(header), `|${'---|'.repeat(header.length)}`, ...rows.map(line)].join('\n');
}

/** The page with new text between `<!-- name -->` and `<!-- end -->`. */
export function withSection(page, name, text) {
  const section = new RegExp(`(<!-- ${name} -->\n)[^]*?(<!-- end -->)`);
  if (!section.test(page)) throw new Error(`the page has no section "${name}"`);
  return page.replace(section, (_, start, end) => `${start}${text}\n${end}`);
}
