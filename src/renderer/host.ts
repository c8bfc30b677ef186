// The interface's only way out. Every function throws a `Refusal` when the host answers with a problem.
import type { Input, OperationName, Output, Reply } from '../shared/api/index.ts'
import type { FileData } from '../shared/api/operation.ts'
import type { Bridge, FileKind } from '../shared/bridge.ts'
import { Refusal } from '../shared/errors.ts'
import { browserBridge } from './browser-bridge.ts'

export const bridge = (window as { retalho?: Bridge }).retalho ?? browserBridge

async function valueOf<Value>(answer: Promise<Reply<Value>>): Promise<Value> {
  const reply = await answer
  if ('problem' in reply) throw new Refusal(reply.problem.code, reply.problem.values)
  return reply.value
}

export function call<Name extends OperationName>(name: Name, input: Input<Name>): Promise<Output<Name>> {
  // Vue's proxies cannot cross IPC.
  return valueOf(bridge.call(name, JSON.parse(JSON.stringify(input)))) as Promise<Output<Name>>
}

export const openFile = (kind: FileKind): Promise<FileData | null> => valueOf(bridge.openFile(kind))
export const saveFile = async (file: Promise<FileData>): Promise<null> => valueOf(bridge.saveFile(await file))
export const printFile = async (file: Promise<FileData>): Promise<null> => valueOf(bridge.printFile(await file))
