// Walks XML as a stream of tags. Only the five entities of XML itself and character numbers are decoded.
import { decode, Parser } from 'saxen'

/** Prefixes differ between writers: tags come without theirs, and the attribute `:id` is `id` under any. */
export interface XmlVisitor {
  open?(tag: string, attribute: (name: string) => string | undefined): void
  text?(text: string): void
  close?(tag: string): void
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1)

export function visitXml(xml: string, { open, text, close }: XmlVisitor): void {
  const parser = new Parser()
  parser.on('openTag', (name, attributes) =>
    open?.(localName(name), (wanted) => {
      const all = attributes()
      const value = wanted[0] === ':' ? Object.entries(all).find(([key]) => key.endsWith(wanted))?.[1] : all[wanted]
      return value && decode(value)
    }),
  )
  parser.on('text', (raw) => text?.(decode(raw)))
  parser.on('cdata', (raw) => text?.(raw))
  parser.on('closeTag', (name) => close?.(localName(name)))
  parser.parse(xml)
}
