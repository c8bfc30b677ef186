/** Suppliers' prices seldom move this much at once; a slipped digit, or a bundle's price for a piece's, does. */
const FAR_RATIO = 1.5

/** Whether a price is so far from a known one that it is likely a slip. 0 stands for no known price. */
export function isFarPrice(price: number, known: number): boolean {
  return known > 0 && (price > known * FAR_RATIO || price * FAR_RATIO < known)
}
