import { describe, expect, it } from 'vitest'
import { fixture, inMm, read } from './support.js'

describe('the lists of other programs', () => {
  it('takes the raw sizes and banding names of OpenCutList, and leaves out its hardware', async () => {
    const { sizes, rows, leftOut, asks } = await read(fixture('opencutlist-en.csv'))
    expect(sizes).toEqual([
      [1640, 618, 1],
      [812.4, 95, 3],
      [1410, 45, 6],
    ])
    expect(rows[0]).toMatchObject({ name: 'Worktop', edges: ['Walnut ABS (2 mm x 29 mm)', null, null, null] })
    expect(rows.map(({ bar }) => bar)).toEqual([false, false, true])
    expect([leftOut, asks]).toEqual([[[5, 'notCut']], []])
  })

  it('takes the three answers of MaxCut on rotation', async () => {
    const { rows } = await read(fixture('maxcut.csv'))
    expect(rows.map(({ row, name, rotate }) => [row, name, rotate])).toEqual([
      [3, 'Gable, tall', false],
      [4, 'Rail', true],
      [5, 'Floor', null],
    ])
  })

  it('knows Corte Certo without a header', async () => {
    const { sizes, rows, asks } = await read(fixture('corte-certo.txt'))
    expect([sizes, asks]).toEqual([
      [
        [697.5, 445, 4],
        [350, 118, 12],
      ],
      [],
    ])
    expect(rows[1]).toMatchObject({ name: 'Lateral de gaveta', material: '9' })
  })

  it('leaves out the rows that CutList Optimizer does not enable', async () => {
    const { sizes, leftOut } = await read('Length,Width,Qty,Label,Enabled\n510,220,2,A,false\n930,410,1,B,true')
    expect([sizes, leftOut]).toEqual([[[930, 410, 1]], [[2, 'notEnabled']]])
  })
})

describe("a person's spreadsheet", () => {
  it('reads titles, the unit in a title, sizes in one cell, unused rows and totals', async () => {
    const { sizes, rows, problems, unusedRows, asks } = await read(fixture('marcenaria.csv'))
    expect([sizes, asks]).toEqual([
      [
        [1825, 600, 1],
        [697, 397, 4],
      ],
      [],
    ])
    expect(rows.map(({ name, thickness, rotate }) => [name, inMm(thickness), rotate])).toEqual([
      ['Tampo do balcão', 25, false],
      ['Porta do aéreo', 18, true],
    ])
    expect([unusedRows, problems]).toEqual([[7], [{ row: 8, code: 'import.row.total', faulty: false }]])
  })

  it.each([
    'Pieza;Cantidad;Largo;Ancho\nA;2;720;560',
    'PART NAME,QTY.,CUT LENGTH (MM),CUT WIDTH (MM)\nA,2,720,560',
    'partName,quantity,length_mm,width_mm\nA,2,720,560',
    'Peça;Qtd;C;L\nA;2;720;560',
    'Part,Qty,W,L\nA,2,560,720',
    'Peça;Qtd;Largura;Altura\nA;2;560;720',
    'Peça;Qtd;L;A\nA;2;720;560',
    'Descrição;Peças;Comprimento da peça;Largura da peça\nA;2;720;560',
    'Peças;Qtd. total;Comp. x Larg. (m)\nA;2;0,72 x 0,56',
    'Part,Qty,Size\nA,2x,72 × 56 cm',
    'Part,Qty,Length,Width,Unit\nA,2,72,56,cm',
    'Part,Qty,Length,Width\n,pcs,cm,cm\nA,2,72,56',
    'Part,Qty,Length,Width\n,-,-,-\nA,2,720,560',
    'Part,Qty,Size (W x L)\nA,2,560x720',
    'Part,Material,Stock,Length,Width\nA,Veneer,2,720,560',
    'Part,Qty,Size (cm),\n,,Length,Width\nA,2,72,56',
    'Part,Qty,Finished length,Finished width,Length,Width\nA,2,722,562,720,560',
    'Exported by,someone\nMaterial:,MDF,Thickness:,15\n\nPart,Qty,Length,Width\nA,2,720,560',
    '| Part | Qty | Length | Width |\n|---|---|---|---|\n| A | 2 | 720 | 560 |',
    'Part, Qty, Length, Width, Note\nA, 2, 720, 560, "left, top"',
  ])('finds the same part in %j', async (text) => {
    const { sizes, rows, asks, leftOut } = await read(text)
    expect([rows[0]?.name, sizes, asks, leftOut]).toEqual(['A', [[720, 560, 2]], [], []])
  })

  it('counts one of each without a quantity column, and does not split a lone column at its decimal commas', async () => {
    expect((await read('Comprimento\n720,5\n1300,25')).sizes).toEqual([
      [720.5, null, 1],
      [1300.25, null, 1],
    ])
  })

  it('takes the smallest of three sizes in a cell for the thickness', async () => {
    const { sizes, rows } = await read('Qty,Size\n1,18 x 720 x 560')
    expect([sizes, inMm(rows[0].thickness)]).toEqual([[[720, 560, 1]], 18])
  })

  it('tells materials apart by a colour or section column', async () => {
    const { rows } = await read('Material,Size,Length,Qty\nPine,2x4,900,1\nPine,2x6,900,1')
    expect(rows.map(({ material }) => material)).toEqual(['Pine 2x4', 'Pine 2x6'])
  })

  it.each([
    ['Comp;Larg;C1;C2;L1;L2\n720;560;x;;;Branca', ['', null, null, 'Branca']],
    ['Length;Width;L1;L2;W1;W2\n720;560;0;1;Oak;', [null, '', 'Oak', null]],
    ['Comp;Larg;Fita comp.;Fita larg.\n720;560;2;1', ['', '', '', null]],
    ['Length;Width;Top band;Left band\n720;560;Oak;Ash', ['Oak', null, 'Ash', null]],
    ['Altura;Largura;Borda superior;Borda esquerda\n720;560;Oak;Ash', ['Ash', null, 'Oak', null]],
  ])('puts the banding of %j on its edges', async (text, edges) => {
    expect((await read(text)).rows[0].edges).toEqual(edges)
  })

  it('turns a part whose grain runs along its width, with its banding', async () => {
    const { sizes, rows } = await read('Length,Width,Grain,Edge length 1,Extra\n720,560,width,Oak,3')
    expect(sizes).toEqual([[560, 720, 1]])
    expect(rows[0]).toMatchObject({ rotate: false, edges: [null, null, 'Oak', null], extra: 3 })
  })
})

describe('rows that are refused', () => {
  it.each([
    ['B,MDF,,560,1', 'missing'],
    ['B,MDF,720,560,', 'missing'],
    ['B,MDF,720,,1', 'noWidth'],
    ['B,MDF,-720,560,1', 'notSize'],
    ['B,MDF,0,560,1', 'notSize'],
    ['B,MDF,720,#REF!,1', 'notSize'],
    ['B,#N/A,720,560,1', 'errorCell'],
    ['B,MDF,720,560,1.5', 'notCount'],
    ['B,MDF,720,560,1000001', 'tooLarge'],
    ['B,MDF,2000000,560,1', 'overKilometre'],
    ['B,MDF,720,5,560,1', 'shifted'],
    [`${'B'.repeat(201)},MDF,720,560,1`, 'tooLong'],
  ])('%s is faulty: %s', async (line, code) => {
    const { sizes, problems } = await read(`Name,Material,Length,Width,Qty\nA,MDF,720,560,2\n\n${line}`)
    expect(sizes).toEqual([[720, 560, 2]])
    expect(problems).toMatchObject([{ row: 4, code: `import.row.${code}`, faulty: true }])
  })

  it('lists a part above the header, a repeated header, a zero quantity and a total of every column', async () => {
    const header = 'Name,Length,Width,Qty'
    const { leftOut, sizes } = await read(
      `A,300,200,1\n${header}\nTotal rail,720,60,2\n${header}\nB,400,300,0\nTotal,1120,360,2`,
    )
    expect(leftOut).toEqual([
      [1, 'aboveHeader'],
      [4, 'header'],
      [5, 'noQuantity'],
      [6, 'total'],
    ])
    expect(sizes).toEqual([[720, 60, 2]])
  })

  it('keeps the rows after a stray quote', async () => {
    const { rows } = await read('Name,Length,Qty\n"Door,720,1\nRail,400,2\n"Top" shelf,500,3')
    expect(rows.map(({ name }) => name)).toEqual(['"Door', 'Rail', '"Top" shelf'])
  })
})
