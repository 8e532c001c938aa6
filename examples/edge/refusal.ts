import { LimitError, ParseError } from "@schreier/core";

/** Why a request gets no answer. */
export class Refusal extends Error {
  constructor(readonly status: number, message: string, readonly details: object = {}) {
    super(message);
  }

  toResponse(): Response {
    const headers: HeadersInit = this.status === 405 ? { allow: "POST" } : {};
    const body = { error: this.message, ...this.details };
    return Response.json(body, { status: this.status, headers });
  }
}

/** Does `work` on one field of a request, and turns the library's complaints into refusals. */
export function blaming<T>(field: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof ParseError) {
      throw new Refusal(400, error.message, { field, line: error.line, column: error.column });
    }
    if (error instanceof LimitError) {
      // The library goes on to advise raising the limit, which a client cannot do.
      const problem = error.message.replace(/; raise .*$/, "");
      throw new Refusal(422, problem, { field, limit: { [error.option]: error.limit } });
    }
    throw error;
  }
}

/**
 * Answers a POST with what `work` gives. Anything wrong with it gets a 4xx status and the cause.
 */
export async function answering(request: Request, work: () => Promise<object>): Promise<Response> {
  try {
    if (request.method !== "POST") throw new Refusal(405, "Cannot answer: use the method POST");
    return Response.json(await work());
  } catch (error) {
    // Any other error is a fault of ours, which the platform logs and answers with a 500.
    if (error instanceof Refusal) return error.toResponse();
    throw error;
  }
}
