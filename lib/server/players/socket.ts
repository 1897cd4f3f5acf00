import { once } from "node:events";
import { connect, type Socket } from "node:net";
import { type Endpoint, endpointText, PlayerError } from "./player.ts";

/** Connects to a player. `signal` closes the socket, at any time. */
export async function openSocket(endpoint: Endpoint, signal: AbortSignal): Promise<Socket> {
  signal.throwIfAborted();
  try {
    const socket = connect(endpoint);
    signal.addEventListener("abort", () => socket.destroy(), { once: true });
    // Whoever reads or writes hears of an error. Without a listener it would end the process.
    socket.on("error", () => {});
    await once(socket, "connect", { signal });
    if ("host" in endpoint) socket.setNoDelay(true);
    return socket;
  } catch (error) {
    throw connectionError(error, endpoint);
  }
}

export function write(socket: Socket, data: string | Uint8Array): Promise<void> {
  return new Promise((resolve, reject) =>
    socket.write(data, (error) => error ? reject(error) : resolve())
  );
}

/** Puts the system's reason for a failed connection into the user's words. */
export function connectionError(error: unknown, endpoint: Endpoint): PlayerError {
  const { code = "", message = "" } = error as { code?: string; message?: string };
  const place = endpointText(endpoint);
  if (code === "ENOTFOUND" || code === "EAI_AGAIN") {
    return new PlayerError("find", `No computer on the network has the name in ${place}.`);
  }
  if (code === "ENOENT") return new PlayerError("find", `There is no socket at ${place}.`);
  if (code === "ECONNREFUSED") return new PlayerError("connect", `Nothing listens at ${place}.`);
  if (code === "ECONNRESET" || code === "EPIPE") {
    return new PlayerError("connect", `The program at ${place} closed the connection.`);
  }
  if (code.startsWith("HPE_")) {
    return new PlayerError("read", `The program at ${place} does not answer in HTTP.`);
  }
  if (code === "EACCES" || code === "EPERM" || /Requires \w+ access/.test(message)) {
    return new PlayerError("connect", `Scriptdeck is not allowed to open ${place}.`);
  }
  return new PlayerError("connect", `Nothing answers at ${place}.`);
}
