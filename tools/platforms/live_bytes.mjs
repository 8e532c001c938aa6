import { on, once } from "node:events";
import WebSocket from "ws";

/**
 * The bytes that a V8 isolate keeps alive, buffers and WebAssembly memories included, from a heap
 * snapshot. Resident memory would not do: workerd collects so late that it rises for any worker.
 */
export async function liveBytes(inspectorUrl) {
  const signal = AbortSignal.timeout(60_000);
  const socket = new WebSocket(inspectorUrl);
  let text = "";
  try {
    await once(socket, "open", { signal });
    socket.send(JSON.stringify({ id: 1, method: "HeapProfiler.takeHeapSnapshot" }));
    for await (const [data] of on(socket, "message", { signal })) {
      const { id, method, params } = JSON.parse(data);
      if (id === 1) break;
      if (method === "HeapProfiler.addHeapSnapshotChunk") text += params.chunk;
    }
  } finally {
    socket.close();
  }
  // `nodes` is one flat list, with a run of these fields for each object.
  const { snapshot: { meta: { node_fields: fields } }, nodes } = JSON.parse(text);
  let bytes = 0;
  for (let i = fields.indexOf("self_size"); i < nodes.length; i += fields.length) bytes += nodes[i];
  return bytes;
}
