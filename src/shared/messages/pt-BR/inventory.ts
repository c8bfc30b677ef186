import type { inventoryMessages as english } from '../en/inventory.ts'

export const inventoryMessages: typeof english = {
  'inventory.diskFull':
    'O disco onde fica {file} está cheio, e a alteração não foi salva. Nada mais foi perdido. Libere espaço e tente de novo.',
  'inventory.diskFailed':
    'Não foi possível ler ou gravar {file}, e a alteração não foi salva. Verifique se o disco está conectado e tem espaço livre.',
  'inventory.busy': 'Outro programa está gravando em {file}. Tente de novo em instantes.',
  'inventory.damaged':
    '{file} está danificado e não foi alterado. Restaure uma cópia de segurança: elas ficam na pasta ao lado dele.',
  'inventory.notDatabase': '{file} não é um banco de dados do Retalho, ou está muito danificado. Ele não foi alterado.',
  'inventory.newer':
    '{file} foi salvo por um Retalho mais novo (formato {version}; este lê até o {latest}). Ele não foi alterado. Atualize o Retalho para abri-lo.',
  'inventory.noAccess': 'Não é possível abrir {file} para gravação. Verifique a pasta e as permissões.',
  'inventory.noBackup': 'Não existe cópia de segurança com o nome {name}.',
  'inventory.backupFailed': 'Não foi possível gravar a cópia de segurança em {folder}: {detail}',
  'inventory.noMaterial': 'O material {id} não existe mais.',
  'inventory.noBanding': 'A fita de borda {id} não existe mais.',
  'inventory.noItem': 'Nenhum item de estoque ou retalho tem o código {code}.',
  'inventory.noOrder': 'O pedido {id} não existe mais.',
  'inventory.noPeriod': 'Não existe o período {number}.',
  'inventory.materialExists': 'Já existe um material “{name}” com essa espessura.',
  'inventory.bandingExists': 'Já existe uma fita de borda “{name}”.',
  'inventory.needsWidth': '“{name}” é uma chapa, então a medida precisa de largura.',
  'inventory.takesNoWidth': '“{name}” é uma barra, então a medida não leva largura.',
  'inventory.trimTooLarge':
    'O refilo de “{name}” consumiria uma peça inteira do estoque. Confira o refilo, a medida e a unidade.',
  'inventory.materialInStock': '“{name}” ainda tem estoque. Descarte ou corrija para zero antes.',
  'inventory.usedByOrder': '“{name}” é usado em “{order}”.',
  'inventory.itemInStock': '{code} ainda tem saldo. Descarte ou corrija para zero antes.',
  'inventory.itemInPlan': 'O plano {planId} usa {code}.',
  'inventory.notEnough': '{code} tem {onHand, number} em estoque, menos que {wanted, number}.',
  'inventory.nothingToClose': 'Nada foi movimentado desde o último fechamento.',
  'inventory.lineIsCut':
    'Já foram cortadas peças “{name}”, então a linha mantém a medida e o material. Desfaça o plano ou acrescente uma linha.',
  'inventory.tooManyLines': 'Um pedido comporta no máximo {limit, number} linhas. Divida-o.',
  'inventory.deductionDiffers':
    '“{product}” e este pedido divergem sobre descontar a fita de borda das medidas. Use a mesma opção nos dois.',
  'inventory.orderName': 'Pedido {id}',
  'inventory.productName': 'Produto {id}',
  'inventory.notEmpty': 'O exemplo só pode ser carregado em uma oficina vazia.',
}
