// Files and standard streams. All access blocks, so a slow reader slows the command down, and
// progress shows while a computation holds the thread.

import {
  closeSync,
  fstatSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  writeSync,
} from "node:fs";
import process from "node:process";
import { ClosedPipe, CommandError } from "./errors.ts";

/** All that the command does to the world. */
export interface System {
  /** A file, or standard input for `-`. Stops soon after `limit` bytes. */
  read(path: string, limit: number): Uint8Array;
  /** The same as it arrives. Each chunk is overwritten by the next. */
  chunks(path: string): Iterable<Uint8Array>;
  /** Writes to standard output. Throws `ClosedPipe` once nothing reads it. */
  write(data: string | Uint8Array): void;
  /** Replaces a file whole, or leaves it as it was. */
  writeFile(path: string, bytes: Uint8Array): void;
  writeError(text: string): void;
  isTerminal(stream: "stdin" | "stdout" | "stderr"): boolean;
  /** Milliseconds since some moment. */
  now(): number;
}

const CHUNK_SIZE = 1 << 16;

const READ_FAILURES: Readonly<Record<string, string>> = {
  ENOENT: "no such file",
  ENOTDIR: "no such file",
  EISDIR: "this is a folder, not a file",
  EACCES: "permission denied",
  EPERM: "permission denied",
  NotCapable: "Deno has no permission to read it; run with --allow-read",
};

const WRITE_FAILURES: Readonly<Record<string, string>> = {
  ...READ_FAILURES,
  ENOENT: "no such folder",
  ENOTDIR: "no such folder",
  ENOSPC: "the disk is full",
  NotCapable: "Deno has no permission to write there; run with --allow-read and --allow-write",
};

function codeOf(error: unknown): string {
  const { code, name } = error as { code?: string; name: string };
  return name === "NotCapable" ? name : code ?? name;
}

/** Repeats a read or a write for as long as its stream, which may not block, is not ready. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (!/^(EAGAIN|EINTR|WouldBlock)$/.test(codeOf(error))) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

function* chunksOf(path: string): Generator<Uint8Array> {
  const bytes = new Uint8Array(CHUNK_SIZE);
  let descriptor = 0;
  try {
    if (path !== "-") {
      descriptor = openSync(path, "r");
      if (fstatSync(descriptor).isDirectory()) throw new Error(READ_FAILURES.EISDIR);
    }
    for (let count; (count = whenReady(() => readSync(descriptor, bytes, 0, CHUNK_SIZE, null)));) {
      yield bytes.subarray(0, count);
    }
  } catch (error) {
    throw new CommandError(READ_FAILURES[codeOf(error)] ?? (error as Error).message);
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

function readAll(path: string, limit: number): Uint8Array {
  let bytes = new Uint8Array(CHUNK_SIZE);
  let length = 0;
  for (const chunk of chunksOf(path)) {
    if (length + chunk.length > bytes.length) {
      const larger = new Uint8Array(Math.min(2 * bytes.length, limit + CHUNK_SIZE));
      larger.set(bytes);
      bytes = larger;
    }
    bytes.set(chunk, length);
    length += chunk.length;
    if (length > limit) break;
  }
  return bytes.subarray(0, length);
}

function writeAll(descriptor: number, data: string | Uint8Array): void {
  const bytes = typeof data === "string" ? new TextEncoder().encode(data) : data;
  for (let done = 0; done < bytes.length;) {
    done += whenReady(() => writeSync(descriptor, bytes, done, bytes.length - done));
  }
}

function replaceFile(path: string, bytes: Uint8Array): void {
  const old = statSync(path, { throwIfNoEntry: false });
  // A device or a pipe has nothing to lose, and must not be replaced.
  if (old && !old.isFile()) return writeFileSync(path, bytes);
  const target = old ? realpathSync(path) : path, draft = `${target}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, bytes, { mode: old?.mode });
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** The system of this process. */
export const processSystem: System = {
  read: readAll,
  chunks: chunksOf,
  write(data) {
    try {
      writeAll(1, data);
    } catch (error) {
      if (/^(EPIPE|ECONNRESET|BrokenPipe)$/.test(codeOf(error))) throw new ClosedPipe();
      throw new CommandError(`cannot write the output: ${(error as Error).message}`);
    }
  },
  writeFile(path, bytes) {
    try {
      replaceFile(path, bytes);
    } catch (error) {
      const cause = WRITE_FAILURES[codeOf(error)] ?? (error as Error).message;
      throw new CommandError(`cannot write ${path}: ${cause}`);
    }
  },
  writeError(text) {
    try {
      writeAll(2, text);
    } catch {
      // There is nowhere left to report it, and the exit status still tells.
    }
  },
  isTerminal: (stream) => process[stream].isTTY === true,
  now: () => performance.now(),
};
