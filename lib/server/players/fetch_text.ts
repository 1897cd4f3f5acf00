import { get, type IncomingMessage } from "node:http";
import { type ConnectOptions, endpointText, MAX_MESSAGE_BYTES, PlayerError } from "./player.ts";
import { connectionError } from "./socket.ts";

export interface Answer {
  /** Undefined when the answer is over the size limit. */
  text: string | undefined;
  sentAt: number;
  receivedAt: number;
}

/**
 * Gets `path` from a player's web interface. It does not use `fetch`, which would pass the password
 * to a proxy that the environment names, and which hides why a connection failed.
 */
export async function fetchText(options: ConnectOptions, path: string): Promise<Answer> {
  const { endpoint, password, signal } = options;
  const auth = password ? `:${password}` : undefined;
  try {
    const sentAt = performance.now();
    const response = await new Promise<IncomingMessage>((resolve, reject) =>
      get({ ...endpoint, path, auth, signal, agent: false }, resolve).on("error", reject)
    );
    const receivedAt = performance.now();
    const text = await readText(response);
    const { statusCode = 0 } = response;
    if (statusCode === 401 && password) {
      throw new PlayerError("sign-in", "The player refused the password in PLAYERS.");
    }
    if (statusCode >= 400) {
      const place = endpointText(endpoint);
      throw new PlayerError("read", `The program at ${place} answered with status ${statusCode}.`);
    }
    return { text, sentAt, receivedAt };
  } catch (error) {
    throw error instanceof PlayerError ? error : connectionError(error, endpoint);
  }
}

async function readText(response: IncomingMessage): Promise<string | undefined> {
  const decoder = new TextDecoder();
  let text = "";
  let size = 0;
  for await (const chunk of response as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > MAX_MESSAGE_BYTES) return undefined;
    text += decoder.decode(chunk, { stream: true });
  }
  return text;
}
