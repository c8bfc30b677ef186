// The headings that lists use in English, Portuguese, Spanish, German, French and Italian, without accents, case or
// linking words. Each meaning has tiers, the surest first: of two columns that could be the name, `Part` wins over `Ref`.
import type { Field } from '../../../../shared/list-fields.ts'

/**
 * Besides the fields: meanings that depend on the other columns, `banding` that names no edge, and for columns that are
 * known and not read, `figure` (a weight, an area) and `other` (a note, a date).
 */
export type Meaning = Field | 'height' | 'letterL' | 'banding' | 'figure' | 'other'

export const VOCABULARY: Partial<Record<Meaning, string[]>> = {
  name: [
    'name, part, piece, label, designation, component, nome, peca, designacao, etiqueta, componente, nombre, pieza, designacion, denominacion, panel name, item name, bezeichnung, benennung, teil, bauteil, nom, libelle, pezzo, denominazione',
    'description, descricao, descripcion, desc, descr, identificacao, rotulo, title, beschreibung, descrizione',
    'reference, referencia, ref, element, elemento, funcao, detail, detalhe, member, mark, tag, repere, riferimento',
  ],
  unitName: [
    'unit name, cabinet, module, assembly, window, furniture, modulo, movel, armario, esquadria, janela, mueble, ventana, schrank, korpus, baugruppe, mobel, fenster, meuble, caisson, fenetre, mobile, finestra',
    'group, product, produto, producto, tipologia, conjunto',
  ],
  material: [
    'material, material name, nome material, nombre material, materiais, mat, materia prima, werkstoff, materiau, materiaux, matiere, materiale',
    'profile, perfil, chapa, board, sheet, stock, tablero, placa, madeira, madera, wood, species, painel, timber, lumber, substrate, platte, holz, holzart, profil, panneau, bois, essence, pannello, legno, essenza, profilo',
    'material code, codigo material, cod material, material description, descricao material, descripcion material',
  ],
  variety: [
    'colour, color, cor, padrao, decor, section, secao, seccion, bitola, farbe, dekor, querschnitt, couleur, coloris, colore, sezione',
  ],
  thickness: [
    'thickness, thick, thk, espessura, esp, espess, espesor, grosor, grueso, dicke, starke, staerke, epaisseur, ep, epais, spessore, sp, spess',
    't, e, th',
  ],
  length: [
    'length, len, lgth, long, comprimento, comp, compr, comprim, largo, longitud, lange, laenge, longueur, lunghezza, lung, lungh',
    'c, corte, cut',
  ],
  letterL: ['l'],
  width: ['width, wid, wide, breadth, largura, larg, ancho, anchura, breite, largeur, larghezza, largh', 'w, b'],
  height: [
    'height, altura, alt, alto, hohe, hoehe, hauteur, altezza',
    'depth, profundidade, prof, profundidad, tiefe, profondeur, profondita, h, a',
  ],
  size: [
    'size, dimension, medida, dimensao, dimensoes, dimensiones, dim, tamanho, tamano, formato, format, mass, masse, abmessung, abmessungen, taille, misura, misure, dimensioni',
  ],
  unit: ['unit, units, uom, unidade medida, unidad medida, unidade, unidad, unid, un, und, um, einheit, unite, unita'],
  quantity: [
    'quantity, qty, quant, qnty, count, quantidade, qtd, qtde, qtdade, qde, qte, qt, qnt, qntd, cantidad, cant, ctd, on hand, in stock, estoque, em estoque, saldo, existencias, anzahl, anz, menge, stuckzahl, stueckzahl, bestand, quantite, quantita, qta, q ta, giacenza',
    'pcs, sheets, chapas, bars, barras, off, no off, pieces, parts, pecas, piezas, pzas, unidades, uds, copies, q, amount, n pecas, no pecas, numero pecas, number parts, number pieces, no pieces, no parts, n piezas, no piezas, stuck, stueck, stk, stck, nb, nbre, pezzi, pz',
  ],
  extra: ['extra, extra quantity, extra qty, spare, quantidade extra, qtd extra, qtde extra, cantidad extra'],
  grain: [
    'grain, has grain, grain direction, veio, sentido veio, tem veio, com veio, veta, sentido veta, fibra, sentido fibra, maserung, faserrichtung, maserrichtung, furnierrichtung, fil, sens fil, venatura, vena',
    'fixed, oriented, no rotation, lock rotation, nao girar, nao gira, no girar',
  ],
  rotate: [
    'rotate, can rotate, may rotate, rotation, allow rotation, rotatable, ignore grain, girar, gira, pode girar, rotacao, rotacionar, permite girar, rotar, puede girar, rotacion, drehbar, drehen, pivoter, ruotare, ruotabile, rotazione',
  ],
  match: [
    'match, matched set, match set, match group, grain match, grain matching, matched grain, grain group, grain set, continuous grain, veio continuo, veio casado, casar veio, grupo veio, sequencia veio, veta continua, grupo veta, furnierbild, maserbild, fil continu, venatura continua',
  ],
  type: ['material type, type material, tipo material', 'type, kind, tipo, typ'],
  enabled: [
    'enabled, active, include, ativo, ativa, ativado, habilitado, incluir, activo, activado, aktiv, actif, attivo',
  ],
  price: [
    'price, unit price, price each, preco, preco unitario, preco unit, preco un, valor unitario, valor unit, precio, precio unitario, preis, einzelpreis, stuckpreis, prix, prix unitaire, prezzo, prezzo unitario',
    'cost, unit cost, custo, custo unitario, costo, coste, valor, kosten, cout',
  ],
  offcut: [
    'offcut, is offcut, off cut, remnant, leftover, retalho, e retalho, sobra, retazo, retal, sobrante, reststuck, chute, sfrido',
  ],
  location: [
    'location, place, bin, local, localizacao, ubicacion, lugar, lagerort, lagerplatz, emplacement, ubicazione',
    'rack, shelf, prateleira, endereco, posicao, deposito, estante',
  ],
  code: ['code, sku, codigo, cod, codice, artikelnummer'],
  minimum: ['minimum, min, minimum stock, min stock, minimo, estoque minimo, stock minimo, mindestbestand'],
  buyable: ['buyable, can buy, compravel, comprable'],
  figure: [
    'weight, wt, kg, lb, peso, gewicht, poids, area, flache, flaeche, surface, superficie, metragem, sq, sqm, sqft, volume, volumen, board feet, board foot, bf, bd, perimeter, perimetro, total, subtotal, sum, gesamt, summe, totale, value, valor contabil, waste, perda, yield, kerf, trim, refilo, tolerance, density, reserved, reservado, machining, usinagem, holes, furacao, groove, grooving',
  ],
  other: [
    'n, no, nr, num, number, numero, nummer, id, index, item, pos, position, line, linha, row, order, pedido, note, nota, obs, observacao, observacoes, observaciones, observation, comment, comentario, remark, instruction, bemerkung, bemerkungen, kommentar, notiz, hinweis, remarque, commentaire, date, data, fecha, datum, room, ambiente, raum, project, projeto, proyecto, projekt, projet, progetto, job, obra, client, cliente, customer, kunde, supplier, vendor, fornecedor, proveedor, lieferant, fournisseur, fornitore, status, done, feito, drawing, desenho, revision, rev, barcode, url, layer, instance, defect, defeito, badge, emblema, camada, instancia, frontside, backside, verso',
  ],
}

export const words = (list: string): RegExp => new RegExp(`^(${list.replaceAll(' ', '|')})$`)

export const WORDS = {
  linking: words('de da do das dos del la of the du des di della'),
  /** May stand beside any heading: `Part name`, `Comprimento da peça`. */
  subject: words('part piece panel sheet bar stock peca chapa barra pieza per por teile?'),
  /** A `Stock length` may be what the parts are cut from. */
  supply: words('stock sheet bar chapa barra'),
  /** The size to saw, as against the finished one. */
  raw: words(
    'raw rough cut cutting over oversized? gross blank sawn? brut[oae]? corte roh zuschnitts? debit coupe grezz[oa] taglio',
  ),
  finished: words('final finish(ed)? nett?o? acabad[oa] liquid[oa] fertig finie? finit[oa]'),
  /** Make a number or a code of what they stand beside: `Part no.`, `Cód. da peça`. */
  numbered: words('n no nr num number numero nummer id code cod codigo'),
  edge: words(
    'edges? edging edgeband(ing)? band(ed|ing)? eb tape lipping bordas? fitas? fitamento cantos? bordes? (tapa|cubre)cantos? kanten? umleimer chants? bord[oi] bordatura',
  ),
  alongLength: words('length long comprimento comp c largo longitud lange langs longueur lunghezza lungo'),
  alongWidth: words('width short largura larg w ancho anchura a corto breite quer b largeur larghezza'),
  /** In the order of a line's edges, for a part drawn with its length across the page. */
  sides: [
    words('top front sup superior frente frontal arriba oben vorne? haut avant sopra'),
    words('bottom back rear inf inferior tras traseira abajo unten hinten bas arriere sotto'),
    words('left esq esquerd[oa] izq izquierd[oa] links gauche sinistr[oa] sx'),
    words('right dir direit[oa] der derech[oa] rechts droite? destr[oa] dx'),
  ],
  angle: words(
    'angles? ang angulos? angol[oi] mit(re|er)s? bevel degrees? deg graus? esquadro inglete winkel gehrung onglet',
  ),
  end: words('ends? pontas? extremidades? extremos? cuts? cortes?'),
  /** The start of a bar, then its end. */
  ends: [
    words('1 a l left start first esq esquerd[oa] inicio inicial izq izquierd[oa] links gauche sinistr[oa] sx'),
    words('2 b r right end second dir direit[oa] fim final der derech[oa] rechts droite? destr[oa] dx'),
  ],
}
