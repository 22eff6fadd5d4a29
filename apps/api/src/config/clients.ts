import { createHash } from "node:crypto";

/** One user of the service. It has one share of the queue, the threads and the run store, whichever key it sends. */
export interface Client {
  /** Stored as the owner of its runs, so it is never a key itself. */
  id: string;
  keys: string[];
}

/** The id of the one client of a server that has no keys. */
export const ANYONE = "";

export const digestOf = (key: string): Buffer => createHash("sha256").update(key).digest();

/** The id of a key that is a client by itself. */
export const idOfKey = (key: string): string => digestOf(key).toString("hex");

/** A name goes into Redis keys and queue names, which is why it has so few kinds of character. */
export const NAMED_KEY = /^([\w.-]{1,64})=([!-~]+)$/;

function splitNamedKey(entry: string): { name: string; key: string } {
  const [, name, key] = NAMED_KEY.exec(entry) ?? [];
  return { name, key };
}

export function hasSharedKey(namedKeys: readonly string[]): boolean {
  const entries = new Set(namedKeys);
  return new Set([...entries].map((entry) => splitNamedKey(entry).key)).size < entries.size;
}

/** `namedKeys` are `name=key`. A key in both lists belongs to the named client. */
export function groupClients(plainKeys: readonly string[], namedKeys: readonly string[]): Client[] {
  const named = [...new Set(namedKeys)].map(splitNamedKey);
  const names = new Set(named.map(({ name }) => name));
  const alone = new Set(plainKeys.filter((key) => !named.some((entry) => entry.key === key)));
  return [
    ...[...names].map((name) => ({
      id: `client-${name}`,
      keys: named.filter((entry) => entry.name === name).map(({ key }) => key),
    })),
    ...[...alone].map((key) => ({ id: idOfKey(key), keys: [key] })),
  ];
}
