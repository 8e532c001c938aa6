// The process that runs one suite, or one column of it.

import type { Suite } from "../suite.ts";
import { send } from "./messages.ts";
import { runSuite, type Settings } from "./run_suite.ts";
import { sampleTimes } from "./timing.ts";

const { url, settings }: { url: string; settings: Settings } = JSON.parse(Deno.args[0]);
const { suite }: { suite: Suite } = await import(url);
for await (const part of runSuite(suite, settings, sampleTimes)) send(part);
