import { DeviceError } from "../../playback/devices/device.ts";
import type { SerialPort } from "../../playback/devices/tcode/serial_line.ts";

interface UsbPort extends SerialPort {
  getInfo?(): { usbVendorId?: number; usbProductId?: number };
}

interface WebSerial {
  requestPort(): Promise<UsbPort>;
  getPorts(): Promise<UsbPort[]>;
}

function webSerial(): WebSerial | undefined {
  return (navigator as { serial?: WebSerial }).serial;
}

export function hasWebSerial(): boolean {
  return webSerial() !== undefined;
}

/** All that a browser tells of a port: the make of its USB chip. */
export function addressOf(port: UsbPort): string {
  const { usbVendorId, usbProductId } = port.getInfo?.() ?? {};
  return `usb:${usbVendorId}:${usbProductId}`;
}

/** The one allowed port with this `address`. Without an address the user picks, or cancels. */
export async function findPort(address: string): Promise<UsbPort | undefined> {
  if (address) {
    const ports = (await webSerial()!.getPorts()).filter((port) => addressOf(port) === address);
    if (ports.length === 1) return ports[0];
    throw new DeviceError("offline", "Its port has gone, or there are several like it.");
  }
  try {
    return await webSerial()!.requestPort();
  } catch (error) {
    const { name, message } = error as Error;
    if (name === "NotFoundError") return undefined;
    throw new DeviceError("refused", `The browser allows no serial port. ${message}`);
  }
}
