import type { compareMessages as english } from '../en/compare.ts'

export const compareMessages: typeof english = {
  'compare.title': 'Comparar',
  'compare.heading': 'Comparar métodos',
  'compare.about':
    'Planeje este material também pelos métodos publicados e ordene pelo índice fuzzy. Quanto menor, melhor.',
  'compare.run': 'Rodar {count, plural, =1 {# método} other {# métodos}}',
  'compare.choose': 'Escolher os métodos',
  'compare.all': 'Marcar todos',
  'compare.none': 'Desmarcar todos',
  'compare.seconds': 'Tempo para cada um',
  'compare.wasteWeight': 'Evolutivo: peso da perda frente aos padrões',
  'compare.running': 'Rodando os métodos…',
  'compare.method': 'Método',
  'compare.time': 'Tempo',
  'compare.unplaced': '{count, number} sem lugar',
  'compare.adopt': 'Usar este plano',
  'compare.adopted': 'O pedido agora usa o plano de “{method}”.',
  'compare.why': 'Por que o plano de “{method}” é {class}',
  'verdict.class.ideal': 'Um plano excelente.',
  'verdict.class.desirable': 'Um bom plano.',
  'verdict.class.acceptable': 'Um plano razoável.',
  'verdict.class.undesirable': 'Este pedido rende mal neste material.',
  'verdict.class.unacceptable': 'Este pedido rende muito mal neste material.',
  'verdict.reason':
    'Perde-se {waste} do material cortado, e o estoque de retalhos {trend, select, empty {continua vazio} same {continua em {after, number}} grows {sobe de {before, number} para {after, number}} other {cai de {before, number} para {after, number}}}.',
  'verdict.incomplete': 'Incompleto.',
  'verdict.missing':
    '{placed, plural, =0 {Nenhuma peça coube} other {{count, plural, one {# peça ficou} other {# peças ficaram}} de fora}}.',
  'rating.index': 'Índice fuzzy',
  'rating.class': 'Classe',
  'rating.input.standardWaste': 'Perda no material novo',
  'rating.input.offcutWaste': 'Perda nos retalhos',
  'rating.input.rackRatio': 'Retalhos depois ÷ antes',
  'rating.term.verySmall': 'muito pequena',
  'rating.term.small': 'pequena',
  'rating.term.large': 'grande',
  'rating.term.muchReduced': 'bem reduzidos',
  'rating.term.littleReduced': 'pouco reduzidos',
  'rating.term.stable': 'estáveis',
  'rating.term.grown': 'ampliados',
  'rating.thisPlan': 'este plano',
  'rating.rules': 'As regras que se aplicam',
  'rating.strength': 'Força',
  'rating.output': 'O resultado: o ponto de equilíbrio do que as regras dizem',
  'rating.region': 'o que as regras dizem',
  'rating.centroid': 'centroide: {index}',
  'rating.sentence': 'Este plano é classificado como {class}: {standard}, {offcut} e {rack}.',
  'rating.says.standardWaste':
    '{term, select, none {não corta material novo} verySmall {perde muito pouco do material novo ({share})} small {perde pouco do material novo ({share})} other {perde bastante do material novo ({share})}}',
  'rating.says.offcutWaste':
    '{term, select, none {não corta retalhos} verySmall {perde muito pouco dos retalhos que corta ({share})} small {perde pouco dos retalhos que corta ({share})} other {perde bastante dos retalhos que corta ({share})}}',
  'rating.says.rack':
    '{trend, select, same {o número de retalhos fica em {after, number}} grows {os retalhos aumentam de {before, number} para {after, number}} shrinks {os retalhos diminuem um pouco, de {before, number} para {after, number}} other {os retalhos diminuem bem, de {before, number} para {after, number}}}',
  'rating.grade.ideal':
    'Concentração das sobras: ideal. No máximo uma barra ou chapa deixa perda, e no máximo uma deixa retalho.',
  'rating.grade.acceptable':
    'Concentração das sobras: aceitável. Ou as perdas ou os retalhos se espalham por várias barras ou chapas.',
  'rating.grade.undesirable':
    'Concentração das sobras: indesejável. Tanto as perdas quanto os retalhos se espalham por várias barras ou chapas.',
  'compare.current': 'Plano atual',
  'compare.cost': 'Custo do material novo',
  'compare.whyCurrent': 'Por que o plano atual é {class}',
  'compare.beside': 'Além do índice',
  'compare.bound.reached': 'Nenhum plano cumpre melhor o objetivo deste material: a busca provou isso.',
  'compare.bound.gap': 'No objetivo deste material, nenhum plano pode ser mais de {gap} melhor, e talvez nenhum seja.',
  'compare.bound.none': 'Não há um limite para o quanto outro plano poderia ser melhor.',
  'compare.bound.spending': 'Está provado que nenhum plano gasta menos em material novo.',
  'rating.rests':
    'O que sobra das barras ou chapas cortadas: nada em {none, number}, perda pequena em {smallLoss, number}, perda média em {middlingLoss, number}, retalho em {offcut, number}.',
  'rating.noneCut': 'nenhum corte, então segue a outra perda',
  'rating.smallRack':
    'Há poucos retalhos, então a razão é amortecida: um retalho a mais ou a menos não muda a nota de repente.',
  'rating.leftOut': 'Este plano deixa peças de fora, o que é inaceitável por menor que seja a perda.',
  'rating.incomplete': 'peças de fora: {index}',
  'rating.paper': 'Usar os limites do artigo',
  'rating.limits': 'Limites da classificação fuzzy',
  'rating.limitsAbout':
    'Cada número é o ponto em que a palavra vale por inteiro para este material. Entre dois números, as duas valem em parte.',
  'rating.reset': 'Voltar ao padrão',
}
