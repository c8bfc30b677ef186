// A canvas cannot read light-dark(), so the charts' colours stand here, beside those of styles/theme.css.
export interface Palette {
  text: string
  grid: string
  series: string[]
}

export const PALETTES: Record<'light' | 'dark', Palette> = {
  light: { text: '#5a6362', grid: '#e9e5dc', series: ['#0f6460', '#cf8411', '#5b6fb5', '#b5483f', '#7a817f'] },
  dark: { text: '#a3afad', grid: '#2d3537', series: ['#63cfc4', '#f2b04f', '#9aabee', '#f08d84', '#a3afad'] },
}

const DASHES = [[], [7, 4], [2, 3], [10, 3, 2, 3], [4, 4]]
const POINTS = ['circle', 'rect', 'triangle', 'rectRot', 'crossRot'] as const

interface LineStyle {
  borderColor: string
  backgroundColor: string
  borderDash: number[]
  borderWidth: number
  pointStyle: (typeof POINTS)[number]
}

/** Series differ in dash and point as well as in colour. */
export function lineStyle({ series }: Palette, index: number): LineStyle {
  return {
    borderColor: series[index],
    backgroundColor: series[index],
    borderDash: DASHES[index],
    borderWidth: 2,
    pointStyle: POINTS[index],
  }
}

/** Solid for the first series, then hatched one way and the other. */
export function barFill({ series }: Palette, index: number): string | CanvasPattern {
  if (index === 0) return series[0]
  const pen = Object.assign(document.createElement('canvas'), { width: 8, height: 8 }).getContext('2d')!
  pen.fillStyle = series[index]
  pen.fillRect(0, 0, 8, 8)
  pen.strokeStyle = '#ffffffb0'
  pen.moveTo(index % 2 ? 0 : 8, 8)
  pen.lineTo(index % 2 ? 8 : 0, 0)
  pen.stroke()
  return pen.createPattern(pen.canvas, 'repeat')!
}
