// Generated from ./assembly by `deno task build:wasm`. Do not edit.

/** kernels.wasm, in base64. */
export const WASM_BASE64: string =
  "AGFzbQEAAAABBQFgAX8AAwIBAAUDAQABBxICBXByb2JlAAAGbWVtb3J5AgAKHAEaACAA/QwBAQEBAQEBAQEBAQEBAQEB/QsEAAs=";
