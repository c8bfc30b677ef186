import type { methodsMessages as english } from '../en/methods.ts'

export const methodsMessages: typeof english = {
  'solver.tooManyRows':
    'Este método aceita até {limit, number} linhas de peças e outras tantas de estoque. Use “Automático” (auto) neste trabalho.',
  'solver.modelTooLarge':
    'Este método é para pedidos pequenos: linhas de peças vezes barras não pode passar de {limit, number}. Use “Automático” (auto) neste trabalho.',
  'solver.modelOutOfTime':
    'Este método não achou, no tempo dado, um plano que cumpra suas regras. Dê mais tempo ou use “Automático” (auto).',
  'solver.modelLacksStock':
    'Este método precisa de material para todas as peças, e não há o bastante. Use “Automático” (auto) neste caso.',
  'solver.modelAlwaysLoses':
    'Este método não admite perda, e todo plano com este material tem alguma. Use “Automático” (auto) neste caso.',
  'solver.modelNeedsOffcuts':
    'Nenhum plano cumpre as regras deste método {count, plural, =0 {sem deixar retalho} one {com no máximo # retalho} other {com no máximo # retalhos}}. Permita retalho em mais barras ou use “Automático” (auto).',
  'solver.partsTooSmall':
    'Este método não planeja uma peça tão pequena que caibam mais de {limit, number} em uma chapa. Use “Automático” (auto) neste trabalho.',
  'method.auto': 'Automático',
  'method.auto.about': 'Nossa própria busca, que combina várias técnicas e serve para qualquer pedido.',
  'method.ffd': 'Maiores primeiro (FFD)',
  'method.ffd.about': 'Enche cada barra começando pelas peças mais compridas e repete o padrão de menor perda.',
  'method.greedy': 'Guloso',
  'method.greedy.about': 'Acha a barra mais cheia possível, repete enquanto o pedido permite e segue com o que falta.',
  'method.residual-ffd': 'Residual FFD',
  'method.residual-ffd.about':
    'Planeja o grosso do pedido por programação linear e as últimas peças das maiores para as menores.',
  'method.residual-greedy': 'Residual guloso',
  'method.residual-greedy.about':
    'Planeja o grosso do pedido por programação linear e as últimas peças uma barra cheia por vez.',
  'method.residual-exact': 'Residual exato',
  'method.residual-exact.about':
    'Planeja o grosso do pedido por programação linear e encaixa as últimas peças no mínimo de material.',
  'method.rag-1': 'Arredondamento guloso por uso',
  'method.rag-1.about': 'Arredonda um plano fracionário para barras inteiras, começando pelos padrões mais usados.',
  'method.rag-2': 'Arredondamento guloso por perda',
  'method.rag-2.about': 'Arredonda um plano fracionário para barras inteiras, começando pelos padrões de menor perda.',
  'method.rag-3': 'Arredondamento guloso por fração',
  'method.rag-3.about':
    'Arredonda um plano fracionário para barras inteiras, começando pelos padrões mais perto de completar uma barra.',
  'method.evolutionary': 'Evolutivo',
  'method.evolutionary.about': 'Cruza planos entre si, pesando a perda contra o número de padrões diferentes.',
  'method.ffd-a': 'FFD com retalhos',
  'method.ffd-a.about':
    'Corta as peças maiores primeiro e refaz cada barra até a sobra ser uma perda pequena ou um retalho.',
  'method.greedy-a': 'Guloso com retalhos',
  'method.greedy-a.about': 'Enche bem cada barra ou tira peças dela para que a sobra vire um retalho.',
  'method.residual-ffd-a': 'Residual FFD com retalhos',
  'method.residual-ffd-a.about':
    'Planeja o grosso por programação linear e as últimas peças das maiores para as menores, deixando perdas pequenas ou retalhos.',
  'method.residual-greedy-a': 'Residual guloso com retalhos',
  'method.residual-greedy-a.about':
    'Planeja o grosso por programação linear e as últimas peças em barras cheias, deixando perdas pequenas ou retalhos.',
  'method.rag-a-1': 'Arredondamento por uso, com retalhos',
  'method.rag-a-1.about':
    'Arredonda primeiro os padrões mais usados e refaz as barras cuja sobra não é pequena nem vira retalho.',
  'method.rag-a-2': 'Arredondamento por perda, com retalhos',
  'method.rag-a-2.about':
    'Arredonda primeiro os padrões de menor perda e refaz as barras cuja sobra não é pequena nem vira retalho.',
  'method.rag-a-3': 'Arredondamento por fração, com retalhos',
  'method.rag-a-3.about':
    'Arredonda primeiro as maiores frações e refaz as barras cuja sobra não é pequena nem vira retalho.',
  'method.cola': 'Barras curtas primeiro (COLA)',
  'method.cola.about': 'Gasta primeiro as barras mais curtas, o que esvazia o estoque de retalhos, mas perde mais.',
  'method.pinto-1': 'Pinto 1',
  'method.pinto-1.about': 'Escolhe o mínimo de material e distribui as peças para que poucas barras deixem retalho.',
  'method.pinto-2': 'Pinto 2',
  'method.pinto-2.about':
    'Escolhe o mínimo de material e distribui as peças para ter a menor perda, com poucos retalhos.',
  'method.pinto-3': 'Pinto 3',
  'method.pinto-3.about': 'Escolhe o mínimo de material e leva o máximo da sobra para a barra mais comprida.',
  'method.pinto-4': 'Pinto 4',
  'method.pinto-4.about': 'Corta o mínimo de material deixando retalho em poucas barras.',
  'method.pinto-5': 'Pinto 5',
  'method.pinto-5.about': 'Busca a menor soma de material cortado e perda, deixando retalho em poucas barras.',
  'method.pinto-5r': 'Pinto 5 reformulado',
  'method.pinto-5r.about': 'Não aceita perda: cada barra é usada até o fim, menos as poucas que deixam retalho.',
  'method.two-stage': 'Dois estágios',
  'method.two-stage.about': 'Corta cada chapa em faixas e cada faixa em peças.',
  'method.three-stage': 'Três estágios',
  'method.three-stage.about': 'Corta cada chapa em faixas, nas quais peças estreitas iguais podem ficar lado a lado.',
  'method.multi-stage': 'Vários estágios',
  'method.multi-stage.about': 'Testa todas as formas de dividir a chapa e seus pedaços com cortes de ponta a ponta.',
  'method.and-or': 'Busca em grafo E/OU',
  'method.and-or.about': 'Procura cortes de ponta a ponta seguindo primeiro os mais promissores.',
  'method.n-group': 'Tabuleiro (n-grupos)',
  'method.n-group.about':
    'Usa no máximo três grupos de faixas por chapa, cada grupo destopado de uma vez, o que é mais rápido de cortar.',
  'method.afm-p': 'Menos ciclos da serra (AFM-P)',
  'method.afm-p.about': 'Evita padrões pouco repetidos, para cortar pilhas mais cheias com até 10% mais chapas.',
}
