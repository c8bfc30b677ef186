import type { horizonMessages as english } from '../en/horizon.ts'

export const horizonMessages: typeof english = {
  'horizon.about':
    'Planeja os próximos períodos juntos, e antecipa peças de pedidos futuros quando isso economiza mais do que custa guardá-las.',
  'horizon.run': 'Planejar à frente',
  'horizon.horizon': 'Horizonte',
  'horizon.length': '{count, number} {span, select, month {meses} other {semanas}}',
  'horizon.capacity': 'Ciclos de serra por período',
  'horizon.capacityHint': 'Em branco: sem limite',
  'horizon.holding': 'Custo de guardar uma peça pronta',
  'horizon.holdingHint': 'Por período, em relação ao preço do material dela',
  'horizon.empty': 'Informe a entrega dos pedidos abertos e planeje à frente',
  'horizon.emptyText':
    'Pedido sem data conta como para agora. O que estiver marcado como encomendado em Compras conta a partir do período em que chega.',
  'horizon.saving': 'Economia',
  'horizon.savingNote': 'frente a planejar cada período sozinho',
  'horizon.versus': '{value} se planejado sozinho',
  'horizon.stockCost': 'Custo do material',
  'horizon.holdingCost': 'Custo de guardar',
  'horizon.rack': 'Retalhos ao final',
  'horizon.ahead': 'Com antecipação',
  'horizon.alone': 'Cada período sozinho',
  'horizon.limit': 'Capacidade',
  'horizon.early': 'Antecipadas',
  'horizon.earlyParts': 'Peças a antecipar',
  'horizon.noneEarly': 'Nenhuma: antecipar não compensaria.',
  'horizon.cutIn': 'Cortar em',
  'horizon.unplaced':
    '{count, plural, one {# peça ficou} other {# peças ficaram}} sem material. Planeje o pedido sozinho para ver o motivo.',
  'horizon.overloaded':
    'Mesmo antecipando peças, um período pede mais ciclos do que a serra tem. Mude uma entrega ou aumente a capacidade.',
  'horizon.levelled':
    'Planejado sozinho, um período sobrecarregaria a serra. Antecipando, todos ficam dentro da capacidade.',
  'horizon.adopt': 'Gerar o plano deste período',
  'horizon.adoptText':
    'O que se corta neste período vira um plano para imprimir e confirmar. Os planos abertos dos pedidos do horizonte dão lugar a ele.',
  'horizon.adoptTitle': 'Gerar o plano de {period}',
  'horizon.adoptLaterText':
    'O que se corta nesse período vira um plano para imprimir e confirmar. Os planos abertos dos pedidos que ele atende dão lugar a ele.',
  'horizon.onNewOffcuts':
    '{count, plural, one {# peça sai} other {# peças saem}} de retalhos de um período anterior. Confirme antes o plano daquele período, ou outro material será usado no lugar.',
  'horizon.makePlan': 'Gerar plano',
  'horizon.openPlan': 'Abrir plano',
  'horizon.late':
    '{count, plural, one {# peça é cortada} other {# peças são cortadas}} depois da entrega, porque o material chega mais tarde.',
  'horizon.rackGain': 'A economia já conta {amount} {way, select, more {a mais} other {a menos}} em retalhos ao final.',
  'horizon.cuttingCost': 'A economia já conta {amount} {way, select, more {a mais} other {a menos}} em cortes.',
  'horizon.waiting': 'Peças prontas em estoque',
  'horizon.waitingAbout': 'Já cortadas, à espera do resto do pedido ou da data de entrega.',
}
