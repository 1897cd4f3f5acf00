import { hostAndPort, isEveryAddress, isLoopback, type Settings } from "./settings.ts";

/** The networks of containers and virtual machines, which no phone is on. */
const VIRTUAL_INTERFACE = /^(docker|br-|veth|virbr|vmnet|vboxnet|vEthernet)/;

/**
 * The addresses at which another device may reach the server, the likeliest first. `asked` is one
 * that is known to work from somewhere. There are none when only this computer can connect.
 */
export function networkOrigins({ publicUrl, host }: Settings, asked: URL): string[] {
  if (publicUrl) return [publicUrl];
  if (!isLoopback(asked.hostname)) return [asked.origin];
  if (isLoopback(host)) return [];
  const hosts = isEveryAddress(host) ? ownAddresses() : [host];
  return hosts.map((name) => `http://${hostAndPort(name, Number(asked.port || 80))}`);
}

function ownAddresses(): string[] {
  const permission = Deno.permissions.querySync({ name: "sys", kind: "networkInterfaces" });
  if (permission.state !== "granted") return [];
  const isAtHome = (address: string): number => Number(address.startsWith("192.168."));
  return Deno.networkInterfaces()
    .filter(({ family, name }) => family === "IPv4" && !VIRTUAL_INTERFACE.test(name))
    .map(({ address }) => address)
    .filter((address) => !isLoopback(address) && !address.startsWith("169.254."))
    .sort((a, b) => isAtHome(b) - isAtHome(a));
}
