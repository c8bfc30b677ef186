// The order of the passes. A piece is sawn to its end before the next is taken up, and the next is the one that suits
// the fence: where it stands, or else a setting that can be done with in one go.
import { minBy } from '../../../shared/collections.ts'
import type { Direction } from '../../../shared/cutting/job.ts'
import type { Cut, Rect } from '../../../shared/cutting/pattern.ts'
import type { Pass } from './passes.ts'

/** The sawyer chooses among this many of the pieces that wait, the latest. */
const WITHIN_REACH = 16

/** A pass whose piece is on hand, and the last cut that the piece had. */
interface Ready {
  pass: Pass
  lastDirection?: Direction
  /** Of the last cut that was no trim. */
  staged?: Cut
}

/** The first pass is the one on the whole sheet. */
export function inSawingOrder(passes: Pass[]): Cut[] {
  const passOn = new Map<Rect | undefined, Pass>(passes.map((pass) => [pass.cut.piece, pass]))
  const toCome = new Map<number, number>()
  for (const { cut } of passes) toCome.set(cut.fence, (toCome.get(cut.fence) ?? 0) + 1)
  const cuts: Cut[] = []
  const waiting: Ready[] = []
  let fence = NaN

  /** The cuts at the pass's setting that follow it on the same piece, itself included. */
  function runOf(pass: Pass): number {
    let count = 1
    for (let next = passOn.get(pass.far); next?.cut.fence === pass.cut.fence && count < WITHIN_REACH; count++)
      next = passOn.get(next.far)
    return count
  }

  function takeUp(inHand: Ready | undefined): Ready | undefined {
    const suits = ({ pass: { cut } }: Ready): boolean => cut.fence === fence || Boolean(cut.squares)
    // The sheet itself is too heavy to be put down between strips.
    if (inHand && (suits(inHand) || (inHand.staged?.stage ?? 1) === 1)) return inHand
    if (inHand) waiting.push(inHand)
    const near = waiting.slice(-WITHIN_REACH).reverse()
    const leftOver = ({ pass }: Ready): number =>
      near.reduce(
        (left, other) => left - (other.pass.cut.fence === pass.cut.fence ? runOf(other.pass) : 0),
        toCome.get(pass.cut.fence)!,
      )
    const chosen = near.find(suits) ?? minBy(near, (ready) => Math.sign(leftOver(ready)))
    return chosen && waiting.splice(waiting.lastIndexOf(chosen), 1)[0]
  }

  for (let ready: Ready | undefined = passes[0] && { pass: passes[0] }; ready;) {
    const { pass, lastDirection, staged }: Ready = ready
    const cut = { ...pass.cut }
    if (cut.stage > 0) cut.stage = (staged?.stage ?? 0) + Number(staged?.direction !== cut.direction)
    if (lastDirection && lastDirection !== cut.direction) cut.turned = true
    if (!cut.squares) fence = cut.fence
    toCome.set(cut.fence, toCome.get(cut.fence)! - 1)
    cuts.push(cut)
    const [near, far] = [pass.near, pass.far].map((piece): Ready | undefined => {
      const next = passOn.get(piece)
      return next && { pass: next, lastDirection: cut.direction, staged: cut.stage > 0 ? cut : staged }
    })
    if (near && (far || cut.stage > 0)) waiting.push(near)
    ready = takeUp(far ?? (cut.stage === 0 ? near : undefined))
  }
  return cuts
}
