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
  'rating.noRatio': 'indefinido, menos de 2 antes',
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
  'rating.limits': 'Limites da classificação fuzzy',
  'rating.limitsAbout':
    'Cada número é o ponto em que a palavra vale por inteiro para este material. Entre dois números, as duas valem em parte.',
  'rating.reset': 'Voltar ao padrão',
}
