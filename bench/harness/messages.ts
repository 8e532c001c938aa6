// How a child process reports to its parent: one line of JSON on standard output for each message,
// marked so that anything else that the child prints does no harm.

import { writeSync } from "node:fs";
import { denoCommand } from "../../tools/deno_command.ts";

export const MARK = "@@";

/** Sends a message to the parent, at once. */
export function send(message: unknown): void {
  const bytes = new TextEncoder().encode(`\n${MARK}${JSON.stringify(message)}\n`);
  for (let done = 0; done < bytes.length;) done += writeSync(1, bytes, done);
}

/** The messages in a child's output. Other lines go to `onOther`. */
export async function* receive<Message>(
  output: ReadableStream<Uint8Array<ArrayBuffer>>,
  onOther: (line: string) => void,
): AsyncGenerator<Message> {
  let rest = "";
  for await (const chunk of output.pipeThrough(new TextDecoderStream())) {
    const lines = (rest + chunk).split("\n");
    rest = lines.pop()!;
    for (const line of lines) {
      if (line.startsWith(MARK)) yield JSON.parse(line.slice(MARK.length));
      else if (line.trim() !== "") onOther(line);
    }
  }
}

/** Starts a script in a new Deno, with `job` as JSON in its first argument. */
export function spawnScript(
  script: URL,
  job: unknown,
  stderr: "inherit" | "piped",
): Deno.ChildProcess {
  const args = ["run", "-A", "--v8-flags=--expose-gc", script.href, JSON.stringify(job)];
  const env = { NO_COLOR: "1" };
  return denoCommand(args, { stdin: "null", stdout: "piped", stderr, env }).spawn();
}
