import type { layoutMessages as english } from '../en/layout.ts'

export const layoutMessages: typeof english = {
  'layout.hint':
    'Arraste uma peça para um lugar livre, ou clique nela para ver onde cabe. Clique em uma sobra para guardá-la ou descartá-la.',
  'layout.keys':
    'Teclado: as setas escolhem, Enter pega e solta, R gira, Delete manda para a bandeja, Esc larga, Ctrl+Z desfaz. Cada movimento muda uma só cópia do padrão, que fica fixada.',
  'layout.holding':
    '{name}: {count, plural, =0 {não cabe em lugar nenhum} one {cabe no lugar destacado} other {cabe nos # lugares destacados}}.',
  'layout.aiming': '{name} para {where}, lugar {number} de {count}.',
  'layout.pattern': 'o padrão {number}',
  'layout.rest': '{kept, select, true {Retalho} other {Sobra descartada}} de {size}',
  'layout.turn': 'Girar',
  'layout.toTray': 'Para a bandeja',
  'layout.keep': 'Guardar como retalho',
  'layout.scrap': 'Descartar',
  'layout.closeGaps': 'Fechar os vãos',
  'layout.closeGapsAbout': 'Encosta as peças desta chapa no canto',
  'layout.tray': 'Bandeja',
  'layout.trayEmpty': 'Solte uma peça aqui para deixá-la de lado.',
  'layout.trayFull':
    'Estas peças só são cortadas quando tiverem um lugar. Arraste-as de volta, ou replaneje o restante.',
  'layout.open': 'Ou em outra {kind, select, bars {barra} other {chapa}}',
  'layout.noRoom': 'Não dá para cortar a peça ali. Os lugares onde ela cabe estão destacados.',
  'layout.cannotTurn': 'Esta peça não pode ser girada: o veio, o conjunto, o perfil ou o material não permitem.',
  'layout.neededThere': 'Sem esta peça, as outras não poderiam ser cortadas onde estão. Mova-as primeiro.',
  'layout.cannotKeep': 'Essa sobra não pode ser guardada: tem um defeito, ou a serra não consegue cortá-la.',
  'layout.cannotBeSawn': 'A chapa não poderia ser cortada desse jeito, então nada mudou.',
  'layout.alreadyCut': 'Esse padrão já foi cortado. Desmarque-o na serra para mudá-lo.',
  'layout.outdated': 'O plano mudou nesse meio-tempo, então esse passo não vale mais.',
  'layout.tooManyParts': 'Um padrão com mais de {limit, number} peças não pode ser editado à mão.',
}
