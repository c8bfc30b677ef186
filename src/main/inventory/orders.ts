import type { Checked } from '../../shared/api/index.ts'
import type { Order, OrderHeader, OrderSummary, WaitingPart } from '../../shared/api/orders.ts'
import { Refusal } from '../../shared/errors.ts'
import { fold } from '../../shared/search-text.ts'
import { linesOf } from './lines.ts'
import type { Store } from './store.ts'

/** Older finished orders are reached by a search. */
const FINISHED_SHOWN = 200

const UNCUT = `(id IN (SELECT order_id FROM lines WHERE cut < quantity) OR NOT EXISTS (SELECT 1 FROM lines WHERE order_id = orders.id))`
const SHOWN = {
  open: `NOT product AND NOT closed AND ${UNCUT} ORDER BY due IS NULL, due, id DESC`,
  finished: `NOT product AND (closed OR NOT ${UNCUT}) ORDER BY id DESC LIMIT ${FINISHED_SHOWN}`,
  products: 'product ORDER BY fold(name)',
}

const latestPlan = (status: string): string =>
  `(SELECT max(plan_id) FROM plan_orders JOIN plans ON plans.id = plan_id
    WHERE order_id = orders.id AND status = '${status}' AND (NOT early OR status = 'booked'))`

function selectOrders(store: Store, where: string, ...values: unknown[]): OrderSummary[] {
  const orders = store.all<Omit<OrderSummary, 'parameters'> & { parameters: string }>(
    `SELECT id, product, name, client, due, notes, parameters, deduct_banding AS deductBanding, created_on AS createdOn,
       CASE WHEN closed THEN 'closed' WHEN ${latestPlan('open')} THEN 'planned' WHEN ${UNCUT} THEN 'open' ELSE 'cut' END AS status,
       (SELECT total(quantity) FROM lines WHERE order_id = orders.id) AS parts,
       (SELECT total(min(cut, quantity)) FROM lines WHERE order_id = orders.id) AS partsCut,
       coalesce(${latestPlan('open')}, ${latestPlan('booked')}) AS planId
     FROM orders WHERE ${where}`,
    ...values,
  )
  return orders.map((order) => ({
    ...order,
    product: Boolean(order.product),
    parameters: JSON.parse(order.parameters),
    deductBanding: Boolean(order.deductBanding),
  }))
}

export function listOrders(store: Store, { show, text }: Checked<'orders.list'>): OrderSummary[] {
  return selectOrders(store, `(@text = '' OR instr(fold(name || ' ' || client), @text)) AND ${SHOWN[show]}`, {
    text: fold(text),
  })
}

export function getOrder(store: Store, id: number): Order {
  const [summary] = selectOrders(store, 'id = ?', id)
  if (!summary) throw new Refusal('inventory.noOrder', { id })
  const sql =
    'SELECT id, status, created_on AS createdOn FROM plans JOIN plan_orders ON plan_id = id WHERE order_id = ? ORDER BY id DESC'
  return { ...summary, lines: linesOf(store, id), plans: store.all(sql, id) }
}

/** `unnamed` gives the name of an order that has none, from its id. */
export function createOrder(
  store: Store,
  fields: Checked<'orders.create'>,
  unnamed: (id: number) => string = String,
): Order {
  const { name, client = '', due = null, notes = '', deductBanding = false, product = false } = fields
  return store.write(() => {
    const sql =
      'INSERT INTO orders (product, name, client, due, notes, deduct_banding, created_on) VALUES (?, ?, ?, ?, ?, ?, ?)'
    const id = store.run(sql, Number(product), name ?? '', client, due, notes, Number(deductBanding), store.today())
    if (name === undefined) store.run('UPDATE orders SET name = ? WHERE id = ?', unnamed(id), id)
    return getOrder(store, id)
  })
}

export function updateOrder(store: Store, { id, closed, ...changes }: Checked<'orders.update'>): void {
  store.write(() => {
    const { name, client, due, notes, deductBanding }: OrderHeader = { ...getOrder(store, id), ...changes }
    store.run(
      `UPDATE orders SET name = @name, client = @client, due = @due, notes = @notes, closed = coalesce(@closed, closed),
         revision = revision + (deduct_banding != @deduct), deduct_banding = @deduct WHERE id = @id`,
      {
        id,
        name,
        client,
        due,
        notes,
        deduct: Number(deductBanding),
        closed: closed === undefined ? null : Number(closed),
      },
    )
  })
}

export function removeOrder(store: Store, id: number): void {
  store.write(() => {
    if (getOrder(store, id).plans.length > 0) store.run('UPDATE orders SET closed = 1 WHERE id = ?', id)
    else store.run('DELETE FROM orders WHERE id = ?', id)
  })
}

export function listWaitingParts(store: Store): WaitingPart[] {
  return store.all(
    `SELECT order_id AS orderId, orders.name AS "order", due, lines.name, material_id AS materialId, length, width, cut, quantity
     FROM orders CROSS JOIN lines ON order_id = orders.id
     WHERE NOT closed AND cut > 0 AND (due > ? OR orders.id IN (SELECT order_id FROM lines WHERE cut < quantity))
     ORDER BY due IS NULL, due, order_id, position`,
    store.today(),
  )
}
