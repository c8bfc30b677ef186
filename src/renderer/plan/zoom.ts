import { select } from 'd3-selection'
import { zoom, zoomIdentity, type ZoomTransform } from 'd3-zoom'
import { type Ref, shallowRef, type ShallowRef, watchPostEffect } from 'vue'

export interface Zoom {
  transform: ShallowRef<ZoomTransform>
  scaleBy(factor: number): void
  reset(): void
  /** + and - zoom, 0 fits, arrows pan. */
  onKey(event: KeyboardEvent): void
}

const MOST = 60
const STEP = 1.6
const PAN_PIXELS = 60
const ARROWS: Record<string, number[]> = { ArrowLeft: [1, 0], ArrowRight: [-1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] }

/**
 * Dragging pans. The wheel zooms only with Ctrl, as a pinch does, so that it still scrolls the page.
 * What is marked `data-no-pan` keeps its drags to itself.
 */
export function useZoom(svg: Readonly<Ref<SVGSVGElement | null>>, size: () => [number, number]): Zoom {
  const transform = shallowRef(zoomIdentity)
  const behaviour = zoom<SVGSVGElement, unknown>()
    .scaleExtent([1, MOST])
    .filter((event) =>
      event.type === 'wheel' ? event.ctrlKey || event.metaKey : !event.button && !event.target.closest('[data-no-pan]'),
    )
    .wheelDelta((event: WheelEvent) => -Math.sign(event.deltaY) * Math.min(0.5, Math.abs(event.deltaY) / 50))
    .on('zoom', (event) => (transform.value = event.transform))
  const target = (): ReturnType<typeof select<SVGSVGElement, unknown>> => select(svg.value!)
  const reset = (): void => behaviour.transform(target(), zoomIdentity)
  const scaleBy = (factor: number): void => behaviour.scaleBy(target(), factor)

  watchPostEffect(() => {
    const extent: [[number, number], [number, number]] = [[0, 0], size()]
    if (svg.value) target().call(behaviour.extent(extent).translateExtent(extent))
  })

  function onKey(event: KeyboardEvent): void {
    const { k } = transform.value
    const arrow = k > 1 && ARROWS[event.key]
    if (event.ctrlKey || event.metaKey) return
    if (arrow) behaviour.translateBy(target(), (arrow[0] * PAN_PIXELS) / k, (arrow[1] * PAN_PIXELS) / k)
    else if (event.key === '+' || event.key === '=') scaleBy(STEP)
    else if (event.key === '-') scaleBy(1 / STEP)
    else if (event.key === '0') reset()
    else return
    event.preventDefault()
    event.stopPropagation()
  }

  return { transform, scaleBy, reset, onKey }
}
