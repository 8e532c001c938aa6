// The benchmark command; see docs/harness.md, or run it with --help.

import process from "node:process";
import { runCommand } from "./harness/command.ts";

const { stdout, stderr } = process;
// A reader such as `head` may leave early.
stdout.on("error", (error) => {
  if (!("code" in error && error.code === "EPIPE")) throw error;
  Deno.exit(141);
});

Deno.exitCode = await runCommand(Deno.args, new URL("suites/", import.meta.url), {
  print: (text) => stdout.write(text),
  warn: (text) => stderr.write(text),
  progress(text) {
    if (stderr.isTTY) stderr.write(`\r\x1b[K${text.slice(0, stderr.columns - 1)}`);
  },
});
