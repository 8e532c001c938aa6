import { spawn } from "node:child_process";
import { once } from "node:events";
import process from "node:process";
import { after, before, describe, it } from "node:test";
import { root } from "../install.mjs";
import { checkAnswers, checkEndurance } from "./traffic.mjs";

const { SCHREIER_DENO = "deno", SCHREIER_DENO_CONFIG = "deno.json" } = process.env;

describe("deno serve, with no permission", () => {
  let server, url, inspectorUrl;

  before(async () => {
    const flags = ["--config", SCHREIER_DENO_CONFIG, "--host", "127.0.0.1", "--port", "0"];
    server = spawn(SCHREIER_DENO, [
      "serve",
      "--inspect=127.0.0.1:0",
      ...flags,
      "examples/edge/main.ts",
    ], {
      cwd: root,
      stdio: ["ignore", "inherit", "pipe"],
    });
    let log = "";
    url = await new Promise((resolve, reject) => {
      server.stderr.on("data", (chunk) => {
        const address = (log += chunk).match(/http:\/\/127\.0\.0\.1:\d+\//);
        if (address) resolve(address[0]);
      });
      server.on("error", reject).on("exit", () => reject(new Error(`Deno ended:\n${log}`)));
    });
    [inspectorUrl] = log.match(/ws:\/\/127\.0\.0\.1:\S+/);
  });

  after(async () => {
    if (server.kill()) await once(server, "exit");
  });

  it("answers with SIMD", () => checkAnswers(url, "simd"));

  it("stays right and level over 10,000 requests", async (test) => {
    test.diagnostic(await checkEndurance(url, inspectorUrl));
  });
});
