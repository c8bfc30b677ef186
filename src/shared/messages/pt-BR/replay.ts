import type { replayMessages as english } from '../en/replay.ts'

export const replayMessages: typeof english = {
  'replay.about':
    'Corta de novo seus pedidos passados com outros ajustes, para mostrar qual teria sido melhor. Seus dados não são alterados.',
  'replay.run': 'Simular',
  'replay.running': 'Simulando…',
  'replay.last': 'Últimos {count, number} planos',
  'replay.add': 'Adicionar cenário',
  'replay.scenario': 'Cenário {number}',
  'replay.actual': 'Como foi cortado',
  'replay.after': 'Após {count, plural, =1 {# plano} other {# planos}}',
  'replay.bought': 'Material novo comprado',
  'replay.peak': 'Pico de retalhos',
  'replay.spent': 'Gasto',
  'replay.rackWorth': 'Valor dos retalhos no fim',
  'replay.net': 'Gasto menos retalhos',
  'replay.rack': 'Retalhos no fim',
  'replay.apply': 'Usar estes ajustes',
  'replay.applied': '“{material}” agora tem estes ajustes.',
  'replay.verdict':
    '{outcome, select, better {O cenário {number} teria economizado {money}} worse {Mantenha seus ajustes: o melhor cenário, o {number}, teria custado {money} a mais} other {Mantenha seus ajustes: nenhum cenário é claramente melhor do que o que foi cortado}}, contando o valor dos retalhos que ficam no fim.',
  'replay.unpriced': 'Parte deste material não tinha preço, então não há um veredito em dinheiro.',
  'replay.outdated': 'Os cenários mudaram depois destes números. Simule de novo.',
  'replay.keepsFrom': 'Retalhos a partir de {size}',
  'replay.keepsNone': 'Sem guardar retalhos',
  'replay.offcutsFirst': '{first, select, true {Retalhos primeiro} other {Retalhos só quando compensa}}',
  'replay.unchanged': 'Seus ajustes atuais',
}
