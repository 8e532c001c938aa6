// Child processes, and the lines by which they report to their parent.

import { writeSync } from "node:fs";
import { denoCommand } from "../../tools/deno_command.ts";

/** Starts the line of a message, so that anything else that a suite prints does no harm. */
const MARK = "@@";

/** Writes a line to standard output, at once. */
export function printLine(line: string): void {
  const bytes = new TextEncoder().encode(`${line}\n`);
  for (let done = 0; done < bytes.length;) done += writeSync(1, bytes, done);
}

/** Sends a message to the parent, as JSON. */
export function send(message: unknown): void {
  printLine(`\n${MARK}${JSON.stringify(message)}`);
}

/** The lines of a stream that are not blank. */
export function linesOf(bytes: ReadableStream<Uint8Array<ArrayBuffer>>): ReadableStream<string> {
  let rest = "";
  const splitter: Transformer<string, string> = {
    transform(chunk, output) {
      const lines = (rest + chunk).split("\n");
      rest = lines.pop()!;
      for (const line of lines) if (line.trim() !== "") output.enqueue(line.trimEnd());
    },
    flush(output) {
      if (rest.trim() !== "") output.enqueue(rest.trimEnd());
    },
  };
  return bytes.pipeThrough(new TextDecoderStream()).pipeThrough(new TransformStream(splitter));
}

/** The messages in a child's output. Other lines go to `onOther`. */
export async function* receive<Message>(
  output: ReadableStream<Uint8Array<ArrayBuffer>>,
  onOther: (line: string) => void,
): AsyncGenerator<Message> {
  for await (const line of linesOf(output)) {
    if (line.startsWith(MARK)) yield JSON.parse(line.slice(MARK.length));
    else onOther(line);
  }
}

/** Starts a script in a new Deno, with `job` as JSON in its first argument. */
export function spawnScript(
  script: URL,
  job: unknown,
  stderr: "inherit" | "piped",
  v8Flags: readonly string[] = [],
): Deno.ChildProcess {
  const flags = `--v8-flags=${["--expose-gc", ...v8Flags]}`;
  // Without the code cache, a first call is as cold in every process as in the first.
  const args = ["run", "-A", "--no-code-cache", flags, script.href, JSON.stringify(job)];
  const env = { NO_COLOR: "1" };
  return denoCommand(args, { stdin: "piped", stdout: "piped", stderr, env }).spawn();
}
