// From the body of a request to a question of the right shape.

import type { RequestLimits } from "./limits.ts";
import { Refusal } from "./refusal.ts";

/** Permutations as text in any form that the library reads, or as lists of images. */
export type Written = string | readonly unknown[];

export interface Question {
  readonly generators: Written;
  /** Permutations to test for membership. */
  readonly elements: readonly Written[];
  /** What to find the canonical form of. */
  readonly structure?: object;
  /** The number of the first point. Default: what the generators show, or else 1. */
  readonly base?: 0 | 1;
}

export function textOf(written: Written): string {
  return typeof written === "string" ? written : JSON.stringify(written);
}

/** Reads no further than the limit, whatever length the request claims. */
async function readBody({ body }: Request, maxBodyBytes: number): Promise<string> {
  const decoder = new TextDecoder();
  let text = "";
  let size = 0;
  try {
    for await (const chunk of body ?? []) {
      size += chunk.length;
      if (size > maxBodyBytes) break;
      text += decoder.decode(chunk, { stream: true });
    }
  } catch {
    throw unreadable("it broke off");
  }
  if (size <= maxBodyBytes) return text + decoder.decode();
  throw new Refusal(413, "Cannot read the body: it is too large", { limit: { maxBodyBytes } });
}

function unreadable(problem: string): Refusal {
  return new Refusal(400, `Cannot read the body: ${problem}`);
}

function isImages(value: unknown): boolean {
  return Array.isArray(value) && value.every((image) => typeof image === "number");
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The body as a JSON object, which may have only these keys. */
export async function readObject(
  request: Request,
  maxBodyBytes: number,
  keys: readonly string[],
): Promise<Record<string, unknown>> {
  const text = await readBody(request, maxBodyBytes);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw unreadable(`it is not JSON (${(error as Error).message})`);
  }
  if (!isObject(json)) throw unreadable("it is not a JSON object");
  const other = Object.keys(json).find((key) => !keys.includes(key));
  if (other === undefined) return json;
  const known = keys.join(", ").replace(/, (\w+)$/, " or $1");
  throw unreadable(`${JSON.stringify(other.slice(0, 40))} is not ${known}`);
}

export function checkElements(elements: unknown, maxElements: number): Written[] {
  if (!Array.isArray(elements) || !elements.every((e) => typeof e === "string" || isImages(e))) {
    throw unreadable("elements must be a list, each item text or a list of images");
  }
  if (elements.length <= maxElements) return elements;
  throw new Refusal(422, `Cannot test ${elements.length} elements`, { limit: { maxElements } });
}

export async function readQuestion(
  request: Request,
  { maxBodyBytes, maxElements }: RequestLimits,
): Promise<Question> {
  const { generators, elements = [], structure, base } = await readObject(request, maxBodyBytes, [
    "generators",
    "elements",
    "structure",
    "base",
  ]);
  if (
    typeof generators !== "string" && !(Array.isArray(generators) && generators.every(isImages))
  ) {
    throw unreadable("generators must be text, or a list of lists of images");
  }
  if (base !== undefined && base !== 0 && base !== 1) throw unreadable("base must be 0 or 1");
  if (structure !== undefined && !isObject(structure)) {
    throw unreadable("structure must be an object");
  }
  return { generators, elements: checkElements(elements, maxElements), structure, base };
}
