// The Markdown that benchmarks print, and its place in docs/benchmarks.md.

/** The first column is text; the others are figures. */
export function table(header: string[], rows: string[][]): string {
  const rule = header.map((_, column) => (column === 0 ? '---' : '--:'))
  return [header, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

export function figure(value: number, decimals = 0): string {
  return value.toLocaleString('en', { minimumFractionDigits: decimals, maximumFractionDigits: decimals })
}

/** Our figure, with the paper's in brackets if it has one. */
export function beside(ours: number, printed: number | undefined, decimals = 0): string {
  return figure(ours, decimals) + (printed === undefined ? '' : ` (${figure(printed, decimals)})`)
}

export function code(text: string): string {
  return `\`${text}\``
}

export function markersOf(section: string): [open: string, close: string] {
  return [`<!-- bench:${section} -->`, `<!-- /bench:${section} -->`]
}

/** The page with new text between a section's two markers. */
export function withSection(page: string, section: string, text: string): string {
  const [open, close] = markersOf(section)
  const start = page.indexOf(open)
  const end = page.indexOf(close, start)
  if (start < 0 || end < 0) throw new Error(`The page has no ${open} followed by ${close}.`)
  return `${page.slice(0, start)}${open}\n\n${text.trim()}\n\n${page.slice(end)}`
}

/** What a section measured. `details` are printed, and left off the page. */
export interface Report {
  summary: string
  details?: string
}

export function paragraphs(...texts: string[]): string {
  return texts.join('\n\n')
}
