// An edge function: POST generators, and get the order, the orbits and membership as JSON.
//
//   deno serve --host 127.0.0.1 examples/edge/main.ts
//   curl 127.0.0.1:8000 -d '{"generators": "(1,2,3), (3,4)", "elements": ["(1,2)"]}'

import { answer } from "./answer.ts";
import { readQuestion } from "./question.ts";
import { Refusal } from "./refusal.ts";

/** Answers one request. Anything wrong with it gets a 4xx status and the cause. */
async function fetch(request: Request): Promise<Response> {
  try {
    if (request.method !== "POST") throw new Refusal(405, "Cannot answer: use the method POST");
    return Response.json(answer(await readQuestion(request)));
  } catch (error) {
    // Any other error is a fault of ours, which the platform logs and answers with a 500.
    if (error instanceof Refusal) return error.toResponse();
    throw error;
  }
}

export default { fetch };
