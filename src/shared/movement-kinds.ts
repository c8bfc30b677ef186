export const STOCK_MOVEMENTS = ['receipt', 'cut', 'offcut', 'scrap', 'correction', 'count'] as const

/** `parts` and `waste` change no stock: they say what became of the material cut. */
export const MOVEMENT_KINDS = [...STOCK_MOVEMENTS, 'parts', 'waste'] as const
