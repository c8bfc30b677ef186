import type { solverMessages as english } from '../en/solver.ts'

export const solverMessages: typeof english = {
  'solver.unknownMethod':
    'Não existe o método “{method}” para {kind, select, bars {barras} other {chapas}}. “retalho methods” lista todos.',
  'solver.crashed': 'O cálculo parou de repente ({detail}). Nada foi perdido; planeje de novo.',
  'solver.noPlan': 'O método terminou sem um plano. Tente “Automático” (auto).',
  'solver.tooManyParts': 'Há mais de {limit, number} peças de um material. Divida o pedido.',
  'solver.tooManyToDraw':
    'Os desenhos deste material teriam mais de {limit, number} peças. Confira as medidas e a unidade, ou divida o pedido.',
  'solver.unplaced.tooLarge': 'maior que qualquer material, depois do refilo',
  'solver.unplaced.grain': 'só cabe girada, e o veio não permite',
  'solver.unplaced.trim': 'só cabe se as bordas ficarem sem refilo',
  'solver.cannotHonour':
    'Este método não planeja {feature, select, mitres {cortes em ângulo} defects {material com defeitos} matches {veio casado} other {dentro do maior corte ou da menor tira da serra}}. Use “Automático” (auto) neste trabalho.',
  'solver.unplaced.matched': 'seu conjunto de veio casado não cabe inteiro em nenhuma chapa',
  'solver.unplaced.defects': 'não cabe entre os defeitos do material',
  'solver.unplaced.saw': 'exige um corte mais longo ou uma tira mais estreita do que a serra faz',
  'solver.unplaced.outOfStock': 'o estoque acabou',
  'solver.optimal':
    'Provado: nenhum plano {objective, select, material {corta material mais barato} value {custa menos, com os retalhos pelo valor estimado} other {é melhor em perda e retalhos, embora algum possa custar menos}}.',
  'solver.gap': 'Nenhum plano pode ser mais de {gap} melhor no objetivo do trabalho.',
}
