export const CAPTION_PIXELS = 11

const pen = document.createElement('canvas').getContext('2d')!

/** Of a caption in a drawing, in pixels. */
export function captionWidth(text: string): number {
  pen.font = `${CAPTION_PIXELS}px 'Inter Variable', system-ui`
  return pen.measureText(text).width
}
