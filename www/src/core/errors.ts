import type { Remark } from './types.ts';

/** A link that cannot be read. */
export class LinkError extends Error {
  constructor(readonly remark: Remark) {
    super(`${remark.key}=${remark.value}: ${remark.fault}`);
  }
}

/** The bindings throw plain remarks about bad links. Anything else means that the wasm broke off. */
export function isRemark(thrown: unknown): thrown is Remark {
  return typeof thrown === 'object' && thrown !== null && 'fault' in thrown;
}
