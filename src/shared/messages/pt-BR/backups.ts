import type { backupsMessages as english } from '../en/backups.ts'

export const backupsMessages: typeof english = {
  'backups.title': 'Cópias de segurança',
  'backups.about':
    'O Retalho faz uma cópia duas vezes por dia enquanto você trabalha, e guarda as últimas 14. De vez em quando, salve uma em outro disco.',
  'backups.create': 'Fazer uma cópia agora',
  'backups.restoreFile': 'Restaurar de um arquivo',
  'backups.restore': 'Restaurar',
  'backups.restoreTitle': 'Restaurar “{name}”?',
  'backups.clear': 'Apagar tudo',
  'backups.clearTitle': 'Recomeçar com a oficina vazia?',
  'backups.replaceText':
    'Todos os materiais, o estoque, os pedidos e o histórico são substituídos. Antes é feita uma cópia, e você pode voltar a ela por esta lista.',
  'backups.replaced': 'Pronto. O que havia antes é a primeira cópia da lista.',
  'backups.saveCopy': 'Salvar em…',
  'backups.reason.automatic': 'Automática',
  'backups.reason.manual': 'Manual',
  'backups.reason.migration': 'Antes de uma atualização',
  'backups.reason.restore': 'Antes de restaurar ou apagar',
  'backups.where': 'Seus dados ficam em {database}, e as cópias em {folder}.',
  'disk.full':
    '{file} não foi salvo: o disco está cheio. O que havia antes está intacto. Libere espaço e tente de novo.',
  'disk.readOnly': '{file} não foi salvo: o disco ou o arquivo é somente leitura. Nada foi alterado.',
  'backups.lost': '{database} estava vazio ou sumiu, mas há cópias de segurança de uma oficina ao lado dele.',
  'backups.seeThem': 'Ver as cópias',
}
