import { show } from "./checks.ts";

/** The bytes of a buffer or a view. Of anything else, throws that it is not `kind`. */
export function bytesOf(
  input: ArrayBufferView | ArrayBuffer,
  action: string,
  kind: string,
): Uint8Array {
  if (input instanceof ArrayBuffer) return new Uint8Array(input);
  if (ArrayBuffer.isView(input)) {
    return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  }
  throw new TypeError(`Cannot ${action}: ${show(input)} is not ${kind}`);
}
