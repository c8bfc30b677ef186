/** A fault of the solver, never of the user's input. */
export class InvalidPlan extends Error {
  override name = 'InvalidPlan'
}

export function ensure(holds: boolean, fault: string): asserts holds {
  if (!holds) throw new InvalidPlan(`A plan failed its check: ${fault}`)
}
