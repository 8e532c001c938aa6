import { answer } from "./answer.ts";
import type { RequestLimits } from "./limits.ts";
import { readQuestion } from "./question.ts";
import { answering } from "./refusal.ts";

/** Answers one request. */
export function respond(request: Request, limits: RequestLimits): Promise<Response> {
  return answering(request, async () => answer(await readQuestion(request, limits), limits));
}
