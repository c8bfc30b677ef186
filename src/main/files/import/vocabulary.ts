// The headings that lists use in English, Portuguese and Spanish, without accents, case or linking words.
// Each meaning has tiers, the surest first: of two columns that could be the name, `Part` wins over `Description`.
import type { Field } from '../../../shared/list-fields.ts'

/**
 * Besides the fields: meanings that depend on the other columns, and `other` for a column that is known and not read.
 */
export type Meaning = Field | 'height' | 'letterL' | 'other'

export const VOCABULARY: Partial<Record<Meaning, string[]>> = {
  name: [
    'name, part, piece, label, designation, component, nome, peca, designacao, etiqueta, componente, nombre, pieza, designacion, denominacion, panel name, item name',
    'description, descricao, descripcion, desc, descr, identificacao, rotulo, title',
    'reference, referencia, ref, elemento, funcao, detail, detalhe',
  ],
  material: [
    'material, material name, nome material, nombre material, materials, materiais, mat, materia prima',
    'profile, perfil, chapa, board, sheet, stock, tablero, placa, madeira, madera, wood, species, painel',
    'material code, codigo material, cod material, material description, descricao material, descripcion material',
  ],
  variety: ['colour, color, cor, padrao, decor, section, secao, seccion, bitola'],
  thickness: ['thickness, thick, thk, espessura, esp, espess, espesor, grosor, grueso', 't, e, th'],
  length: ['length, len, lgth, long, comprimento, comp, compr, comprim, largo, longitud', 'c, corte, cut'],
  letterL: ['l'],
  width: ['width, wid, wide, largura, larg, ancho, anchura', 'w'],
  height: ['height, altura, alt, alto', 'depth, profundidade, prof, profundidad, h, a'],
  size: [
    'size, sizes, dimension, dimensions, medida, medidas, dimensao, dimensoes, dimensiones, dim, tamanho, tamano, formato',
  ],
  unit: ['unit, units, unidade medida, unidad medida, unidade, unidad, unid, un, und, um'],
  quantity: [
    'quantity, qty, quant, qnty, count, quantidade, qtd, qtde, qtdade, qde, qte, qt, qnt, qntd, cantidad, cant, ctd, on hand, in stock, estoque, em estoque, saldo, existencias',
    'pcs, sheets, chapas, bars, barras, off, no off, pieces, parts, pecas, piezas, pzas, unidades, uds, copies, q, amount, n pecas, no pecas, numero pecas, number parts, number pieces, no pieces, no parts, n piezas, no piezas',
  ],
  extra: [
    'extra, extras, extra quantity, extra qty, spare, spares, quantidade extra, qtd extra, qtde extra, cantidad extra',
  ],
  grain: [
    'grain, has grain, grain direction, veio, veios, sentido veio, tem veio, com veio, veta, sentido veta, fibra, sentido fibra',
    'fixed, oriented, no rotation, lock rotation, nao girar, nao gira, no girar',
  ],
  rotate: [
    'rotate, can rotate, may rotate, rotation, allow rotation, rotatable, ignore grain, girar, gira, pode girar, rotacao, rotacionar, permite girar, rotar, puede girar, rotacion',
  ],
  type: ['material type, type material, tipo material', 'type, kind, tipo'],
  enabled: ['enabled, active, include, ativo, ativa, ativado, habilitado, incluir, activo, activado'],
  price: [
    'price, unit price, price each, preco, preco unitario, preco unit, preco un, valor unitario, valor unit, precio, precio unitario',
    'cost, unit cost, custo, custo unitario, costo, coste, valor',
  ],
  offcut: [
    'offcut, offcuts, is offcut, off cut, remnant, leftover, retalho, e retalho, sobra, retazo, retal, sobrante',
  ],
  location: [
    'location, place, bin, local, localizacao, ubicacion, lugar',
    'rack, shelf, prateleira, endereco, posicao, deposito, estante',
  ],
  code: ['code, sku, codigo, cod'],
  minimum: ['minimum, min, minimum stock, min stock, minimo, estoque minimo, stock minimo'],
  buyable: ['buyable, can buy, compravel, comprable'],
  other: [
    'n, no, nr, num, number, numero, id, item, pos, position, line, linha, row, order, pedido, note, notes, obs, observacao, observacoes, notas, observaciones, weight, peso, area, angle, angulo, date, data, fecha, total, value, reserved, reservado',
  ],
}

const words = (list: string): RegExp => new RegExp(`^(${list.replaceAll(' ', '|')})$`)

export const WORDS = {
  linking: words('de da do das dos del la of the'),
  /** May stand beside any heading: `Part name`, `Comprimento da peça`. */
  subject: words('part piece panel sheet bar stock peca chapa barra pieza per por'),
  /** The size to saw, as against the finished one. */
  raw: words('raw rough cut cutting bruto bruta corte'),
  finished: words('final finished net acabado acabada liquido liquida neto'),
  edge: words('edge edges edging edgeband band banding borda bordas fita fitas canto cantos borde tapacanto'),
  alongLength: words('length long comprimento comp c largo longitud'),
  alongWidth: words('width short largura larg w ancho anchura a'),
  /** In the order of a line's edges, for a part drawn with its length across the page. */
  sides: [
    words('top front sup superior frente frontal arriba'),
    words('bottom back inf inferior tras traseira abajo'),
    words('left esq esquerda izq izquierda izquierdo'),
    words('right dir direita der derecha derecho'),
  ],
  yes: words('1 x y yes true s sim si sí verdadeiro verdadero v ok ✓ ✔'),
  no: words('0 - – — n no false nao não falso f none nenhum nenhuma sem sin'),
}
