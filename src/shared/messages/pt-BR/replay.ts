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
  'replay.apply': 'Adotar estes ajustes de retalho',
  'replay.applied': '“{material}” agora usa estes ajustes de retalho.',
}
