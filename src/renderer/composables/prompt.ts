import { shallowReactive } from 'vue'

export interface Prompt<Given, Answer> {
  /** Defined while its dialog should be open. */
  given: Given | undefined
  ask(given: Given): Promise<Answer | undefined>
  /** The first call counts, so a dialog may answer and then close. */
  answer(value?: Answer): void
}

/** Lets code wait for what a dialog returns. */
export function usePrompt<Given, Answer>(): Prompt<Given, Answer> {
  let resolve: (value?: Answer) => void = () => {}
  const prompt: Prompt<Given, Answer> = shallowReactive({
    given: undefined,
    ask(given) {
      prompt.given = given
      return new Promise((settle) => (resolve = settle))
    },
    answer(value) {
      prompt.given = undefined
      resolve(value)
    },
  })
  return prompt
}
