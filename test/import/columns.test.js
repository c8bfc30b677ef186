import { describe, expect, it } from 'vitest'
import { inMm, read } from './support.js'

describe('a column, by its heading and its contents', () => {
  it.each([
    'Pos.;Bauteil;Stück;Fertiglänge;Fertigbreite;Zuschnittlänge;Zuschnittbreite;Stärke;Werkstoff\n1;Side;2;724;564;720;560;19;Oak',
    'Désignation;Nombre;L;l;Épaisseur;Matériau\nSide;2;720;560;19;Oak',
    'Descrizione;Q.tà;Lunghezza;Larghezza;Spessore;Materiale\nSide;2;720;560;19;Oak',
    'Labels,Qty needed,Overall length,Overall width,Thickness,Materials\nSide,2,720,560,19,Oak',
    'Part No.,Item,Qty,L,W,T,source\nP-01,Side,2,720,560,19,Oak',
    'Part,Description,Qty,Weight,Length,Stock length,Width,T,Species\nB4,Side,2,7,720,2440,560,19,Oak',
    'Item,Qty,Net L,Net W,Blank L,Blank W,T,Wood\nSide,2,700,550,720,560,19,Oak',
    'Part,Size (cm),,,,,Qty,Wood\nSide,1.9,x,72,x,56,2,Oak',
    'Part,Medidas (Larg. x Comp.),,Esp,Qtd,Madeira\nSide,560,720,19,2,Oak',
  ])('gives the same part in %j', async (text) => {
    const { rows, sizes, asks } = await read(text)
    expect([rows[0].name, rows[0].material, inMm(rows[0].thickness), sizes, asks]).toEqual([
      'Side',
      'Oak',
      19,
      [[720, 560, 2]],
      [],
    ])
  })

  it('is the material where its words repeat, or adds to it where it divides one', async () => {
    const materials = async (text) => (await read(text)).rows.map(({ material }) => material)
    expect(await materials('Name,From,Length\nA,Kavo,900\nB,Kavo,800\nC,Teru,700')).toEqual(['Kavo', 'Kavo', 'Teru'])
    expect(await materials('Material,Profile,Length\nSteel,L30,900\nSteel,U50,800')).toEqual(['Steel L30', 'Steel U50'])
  })

  it.each([
    ['Finish', ['white', 'black'], 'unreadColumn', ['variety']],
    ['Gauge', [15, 18], 'unreadColumn', ['thickness']],
    ['Zone', ['north', 'south'], 'unreadColumn', [null]],
    ['Edging', ['2L1W', ''], 'unreadBanding', [null]],
    ['P,R', ['x,', 'x,x'], 'unreadBanding', ['edge1', 'edge3']],
  ])('%s is a doubt, with an offer', async (heading, cells, code, offer) => {
    const { doubts, columns } = await read(
      `Name,Material,Length,Width,Qty,${heading}\n${cells.map((cell) => `Door,MDF,720,400,2,${cell}`).join('\n')}`,
    )
    expect([doubts[0].code, columns.slice(5)]).toEqual([`import.doubt.${code}`, offer])
  })

  it('is no doubt where it holds notes, codes or figures', async () => {
    const { asks } = await read('Name,Length,Qty,Remarks,Trace,Kg\nRail,900,1,sand,Z-91,2\nPost,800,3,,Z-14,5')
    expect(asks).toEqual([])
  })

  it.each([
    [
      'Osa;Pituus;Leveys;Paksuus;Määrä;Levy\nOvi;720;400;18;2;Koivu\nHylly;560;300;18;4;Koivu',
      'name,length,width,thickness,quantity,material',
    ],
    ['1,Post,2100,4\n2,Rail,950,12\n3,Cap,300,4', ',name,length,quantity'],
    ['2\t720\t560\tSide\tOak\t\t\tOak\tMDF', 'quantity,length,width,name,edge1,edge2,edge3,edge4,material'],
  ])('is offered from the contents of %j', async (text, columns) => {
    expect((await read(text)).columns.join()).toBe(columns)
  })

  it.each([
    ',,Size,,Umleimer,,,\nPart,Qty,Length,Width,Länge 1,Länge 2,Breite 1,Breite 2\nDoor,2,720,400,x,,x,',
    'Part,Qty,Length,Width,Banding,,,,Material\n,,,,Top,Bottom,Left,Right,\nDoor,2,720,400,1,0,1,0,Oak',
    'Peça;Qtd;Comp;Larg;Fita;;;\n;;;;1;2;3;4\nPorta;2;720;400;x;;x;',
    'Part,Qty,Length,Width,Length 1,Length 2,Width 1,Width 2\nDoor,2,720,400,1,0,1,0',
  ])('is an edge under the group in %j', async (text) => {
    const { rows, sizes, asks } = await read(text)
    expect([rows[0].edges, sizes, asks]).toEqual([['', null, '', null], [[720, 400, 2]], []])
  })

  it.each(['Member,Feet,Inches\nStud,7,8 1/4\nBlock,,9', 'Member,Length,\n,ft,in\nStud,7,8 1/4\nBlock,0,9'])(
    'adds the inches to the feet in %j',
    async (text) =>
      expect((await read(text)).sizes).toEqual([
        [2343.15, null, 1],
        [228.6, null, 1],
      ]),
  )
})

it.each([
  [['Lengthwise', 'with the grain', 'no comprimento', 'längs', 'L', 'oui'], 700, false],
  [['across', 'along the width', 'na largura', 'quer'], 300, false],
  [['no preference', 'N/A', 'sem veio', 'egal', 'no'], 700, true],
])('reads the grain %j', async (words, length, rotate) => {
  const { rows } = await read(`Length,Width,Grain\n${words.map((word) => `700,300,${word}`).join('\n')}`)
  expect(rows.map((row) => [inMm(row.length), row.rotate])).toEqual(words.map(() => [length, rotate]))
})

describe('mitres', () => {
  const withAngles = (heading, cells, choices) =>
    read(`Length;${heading}\n${cells.map((cell) => `900;${cell}`).join('\n')}`, choices)

  it.each([
    ['Left angle;Right angle', ['45;45', '90;45', '90;90', '67,5;135'], [[45, -45], [0, -45], null, [22.5, 45]]],
    [
      'Ângulo 1;Ângulo 2',
      ['30°;0°', ';45'],
      [
        [30, 0],
        [0, -45],
      ],
    ],
    [
      'Corte',
      ['45/45', '45/90'],
      [
        [45, -45],
        [45, 0],
      ],
    ],
    ['Mitre', ['45', 'square'], [[45, -45], null]],
    [
      'Angles',
      ['45/-45', '0/-30'],
      [
        [45, -45],
        [0, -30],
      ],
    ],
  ])('are read from %s', async (heading, cells, ends) => {
    const { rows, asks } = await withAngles(heading, cells)
    expect([rows.map((row) => row.ends), asks]).toEqual([ends, []])
  })

  it('are asked about where nothing shows how square is written', async () => {
    expect((await withAngles('Angles', ['30/30'])).asks).toEqual(['angles'])
    expect((await withAngles('Angles', ['45/45', '45/-45'])).asks).toEqual(['angles'])
    expect((await withAngles('Angles', ['30/30'], { angles: 'square-90' })).rows[0].ends).toEqual([60, -60])
  })

  it('make a row faulty where they are no angle', async () => {
    expect((await withAngles('Angles', ['45/45', '45/90', '450'])).leftOut).toEqual([[4, 'notAngle']])
  })
})

it('matches the rows of a set along the side that they do not share, or names them', async () => {
  const rows = [
    'B1,180,600,A',
    'B1,250,600,A',
    'B2,700,300,A',
    'B2,700,450,A',
    'B2,500,400,C',
    'B2,510,410,C',
    'B2,200,200,D',
  ]
  const reading = await read(`Unit,Length,Width,Grain match\n${rows.join('\n')}`)
  const [drawers, doors] = [
    { set: 'B1 A', along: 'length' },
    { set: 'B2 A', along: 'width' },
  ]
  expect(reading.rows.map(({ match }) => match)).toEqual([drawers, drawers, doors, doors, null])
  expect(reading.leftOut).toEqual([
    [6, 'unmatched'],
    [7, 'unmatched'],
  ])
})
