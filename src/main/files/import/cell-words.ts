// The words that cells hold, in the languages of the headings.
import { fold } from '../../../shared/search-text.ts'
import { words } from './columns/vocabulary.ts'
import type { Cell } from './table.ts'

const YES = words('1 x y yes true s sim si sí sì verdadeiro verdadero v ok ✓ ✔ j ja wahr oui vrai vero')
const NO = words(
  '0 - – — n no false nao não falso f none nenhum nenhuma sem sin nein falsch ohne keine? non faux sans aucun nessuno n/a',
)

export function answerIn(cell: Cell): boolean | undefined {
  const word = String(cell)
    .toLowerCase()
    .replace(/^([01])[.,]0+$/, '$1')
  return YES.test(word) ? true : NO.test(word) ? false : undefined
}

const wordsIn = (cell: Cell): string[] => fold(String(cell)).match(/[a-z]+/g) ?? []

const GRAIN = {
  free: words(
    'any either both none no not without na free ignored? irrelevant doesn don livre qualquer indiferente tanto sem nenhum libre cualquiera sin egal beliebig ohne keine? sans aucun indifferente? liber[oa] nessuna?',
  ),
  across: words(
    'width(wise|ways)? across cross(wise|grain)? w short horizontal h larg(ura|eur|hezza)? ancho transvers(al|ale|e) travers quer breite perpendicular',
  ),
  along: words(
    'length(wise|ways)? along long with parallel comp(rimento)? c largo longo longitudinale? vertical langs lange longueur lunghezza lungo',
  ),
}

/** Where the grain runs on a part, from `along the length`, `na largura` or `any`. `L` is the one that `letterL` says. */
export function grainIn(cell: Cell, letterL: 'along' | 'across' = 'along'): keyof typeof GRAIN | undefined {
  const said = wordsIn(
    String(cell)
      .replace(/^n\W+a\.?$/i, 'none')
      .replace(/\bn[oa] (?=comp|larg|sentido|vertic|horiz)/i, ''),
  )
  if (said.join() === 'l') return letterL
  const says = (way: keyof typeof GRAIN): boolean => said.some((word) => GRAIN[way].test(word))
  // "Across the length" is across and "along the width" too, but "across the width" is taken at its last word.
  return (['free', 'across', 'along'] as const).find(says)
}

const TURNS = words('allowed free any rotate livre permitido libre erlaubt')
const STAYS = words('fixed locked? fixo fixa travado fijo fest fixe fisso')

/** Whether a part may turn, where the answer is a word other than yes or no. */
export function turningIn(cell: Cell): boolean | undefined {
  const word = fold(String(cell))
  return TURNS.test(word) ? true : STAYS.test(word) ? false : undefined
}

const STUFF = words(
  [
    '\\w*(board|wood|platte|holz) ply(wood)? mdf mdp hdf osb mfc hpl mel(amin[aeo]\\w*)? lamina\\w+ veneer(ed)? baltic lumber timber sheet',
    'oak ash beech birch cherry maple walnut pine spruce fir larch cedar poplar elm alder teak mahogany hickory bamboo',
    'steel alu(m\\w*)? inox brass copper galvani[sz]\\w+ pvc abs acrylic glass acm tube pipe [src]hs rebar',
    'compensado aglomerado madeira chapa carvalho freijo nogueira pinus cedro eucalipto ipe aco ferro metalon tubo perfil cantoneira vidro acrilico',
    'tablero contrachapado triplay roble haya pino nogal acero multiplex span eiche buche birke fichte kiefer ahorn esche larche nussbaum stahl',
    'contreplaque agglo(mere)? chene hetre sapin bouleau noyer frene acier multistrato truciolare compensato rovere faggio abete betulla noce acciaio',
    'white black gr[ae]y branc[oa] pret[oa] cinza blanc[oa]? negro weiss schwarz noir bianco nero',
  ].join(' '),
)

/** It names a wood, a board, a metal or a colour, or a section such as `2x4`. */
export function namesMaterial(cell: Cell): boolean {
  return /\d ?[x×] ?\d/i.test(String(cell)) || wordsIn(String(cell).replace('ß', 'ss')).some((word) => STUFF.test(word))
}
