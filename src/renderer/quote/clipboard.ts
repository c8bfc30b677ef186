import { Refusal } from '../../shared/errors.ts'

/**
 * Through the copy command, which a recent click allows. `navigator.clipboard` would ask for a permission, and the
 * desktop host grants none.
 */
export function copyText(text: string): void {
  let copied = false
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData!.setData('text/plain', text)
    event.preventDefault()
    event.stopPropagation()
    copied = true
  }
  window.addEventListener('copy', fill, true)
  document.execCommand('copy')
  window.removeEventListener('copy', fill, true)
  if (!copied) throw new Refusal('export.notCopied')
}
