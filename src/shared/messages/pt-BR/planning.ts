import type { planningMessages as english } from '../en/planning.ts'

export const planningMessages: typeof english = {
  'planning.noTask': 'Esse resultado não está mais disponível. Calcule de novo.',
  'planning.noPlan': 'Não existe o plano {id}. Ele pode ter sido substituído por um mais novo.',
  'planning.wrongStatus':
    'O plano {id} {status, select, open {não foi confirmado} booked {já foi confirmado} other {foi desfeito}}.',
  'planning.lineFault':
    'A linha {row} de “{order}” está sem {fault, select, length {comprimento} width {largura} other {material}}.',
  'planning.bandingTooThick':
    'Na linha {row} de “{order}”, a fita de borda tem a espessura da peça inteira. Confira as duas medidas.',
  'planning.notPlannable': '“{order}” é um produto ou um pedido encerrado, e não pode ser planejado.',
  'planning.nothingToCut': 'Não há nada a cortar.',
  'planning.nothingDue': 'Nenhum pedido aberto vence nesses períodos.',
  'planning.nothingThisPeriod': 'Não há nada a cortar neste período.',
  'planning.noHistory': 'Ainda não há plano confirmado de “{material}”, então não há o que simular.',
  'planning.stale.stock': 'O estoque mudou: {code} não está mais disponível para este plano. Planeje de novo.',
  'planning.stale.order': '“{order}” mudou depois que este plano foi feito. Planeje de novo.',
  'planning.stale.material':
    'Os ajustes de corte de “{material}” mudaram depois que este plano foi feito. Planeje de novo.',
  'planning.alternativeTaken': 'Esse plano precisa de {code}, que acabou ou está reservado para outro plano.',
  'planning.mustBuy':
    'O plano precisa de {missing, number} a mais de {code} do que há em estoque. Dê entrada antes, ou confirme só os padrões que há em estoque.',
  'planning.cutsNothing': 'O plano {id} não corta nada, então não há o que confirmar.',
  'planning.offcutUsedLater':
    'O plano {id} não pode ser desfeito: o plano {later} cortou o retalho {code}. Desfaça antes o plano {later}.',
  'planning.offcutGone':
    'O plano {id} não pode ser desfeito: o retalho {code} saiu do estoque. Recupere-o em Retalhos > Descartados, ou estorne o lançamento que deu baixa nele.',
  'planning.miscutTooMany': 'O plano {id} tem só {cut, number} dessas peças.',
  'planning.noOperation': 'Não existe a operação “{name}”.',
  'planning.hasTicks':
    'O plano {id} tem {count, plural, one {# chapa ou barra marcada como cortada e não confirmada} other {# chapas ou barras marcadas como cortadas e não confirmadas}}. Antes, confirme o que foi cortado ou desmarque.',
  'planning.tooManyCopies': 'O padrão {number} tem só {count, plural, =1 {# cópia} other {# cópias}} para isso.',
  'planning.noPattern': 'Não existe o padrão {number}: este material tem {count, number}.',
  'planning.patternBooked': 'O padrão {number} já foi confirmado.',
  'planning.nothingTicked': 'O plano {id} não tem nada marcado como cortado que falte confirmar.',
  'planning.nothingChosen': 'Nada do que foi escolhido no plano {id} falta confirmar.',
  'planning.alternativeDropsCut':
    'Esse plano não tem os padrões já cortados ou fixados. Planeje de novo para ter outras opções para o restante.',
  'planning.cutMeanwhile':
    'Padrões foram marcados, fixados ou confirmados durante a busca, então o plano ficou como estava. Planeje de novo.',
  'planning.reverseLaterFirst': 'O lançamento {entry} veio depois e depende deste. Estorne-o antes.',
  'planning.rowChangedSince':
    'A peça mudou no pedido depois do lançamento {entry}, então as peças antigas não podem voltar a valer para ela.',
  'planning.cannotRedo':
    'O lançamento {entry} desfez algo do plano {id} e não pode ser estornado. Confirme o plano outra vez, ou planeje o pedido de novo.',
  'planning.cli.flag.patterns': 'só estes padrões, contados a partir de 1; 3:2 são duas cópias do padrão 3',
  'planning.cli.flag.material': 'só este material; acrescente a espessura se dois tiverem o mesmo nome',
  'planning.cli.flag.ticked': 'só o que está marcado como cortado',
  'planning.cli.flag.force': 'mesmo que parte dele esteja marcada como cortada',
  'planning.cli.flag.reopen': 'deixa o plano aberto, para ser confirmado de novo',
  'planning.cli.flag.untrimmed': 'corta sem refilo a peça que precisa da chapa ou barra inteira',
  'planning.cli.untrimmedHint': 'uma peça só cabe sem o refilo; --untrimmed permite isso.',
  'planning.cli.badPatterns': '--patterns recebe números como 1,3 ou 1,3:2, e não “{text}”.',
  'planning.cli.whichMaterial': 'Diga qual é o material com --material: {options}.',
  'planning.cli.noSuchMaterial': 'O plano não tem o material “{name}”. Ele tem {options}.',
  'planning.cli.partlyBooked': 'Plano {id} confirmado em parte. Continuam abertos:',
  'planning.cli.left': '{material}: padrão {pattern}, ×{copies, number}',
  'planning.cli.reopened': 'As confirmações do plano {id} foram desfeitas, e ele está aberto.',
  'planning.cli.leftOrder':
    '{cause} A lista foi salva como o pedido {orderId}, que está aberto e sem plano. Nada foi confirmado.',
  'planning.cli.leftPlan':
    '{cause} Este comando não confirmou nada. Ficaram o pedido {orderId} e o plano {id}: planeje o pedido de novo no aplicativo, ou libere o material com “retalho discard {id}”.',
}
