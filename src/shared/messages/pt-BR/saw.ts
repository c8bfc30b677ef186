import type { sawMessages as english } from '../en/saw.ts'

export const sawMessages: typeof english = {
  'saw.progress': 'Feitos: {done, number} de {count, number}',
  'saw.pattern': 'Padrão {number}',
  'saw.done': 'Padrão {number} concluído',
  'saw.step': 'Corte {number} de {count}',
  'saw.onPiece': 'no pedaço de {size}',
  'saw.fence': 'Guia',
  'saw.noCuts': 'Não precisa de corte.',
  'saw.back': 'Corte anterior',
  'saw.next': 'Próximo corte',
  'saw.finish': 'Padrão concluído',
  'saw.match': 'Conj. {set}: {place}/{of}',
  'saw.defect': 'Defeito de {size}',
}
