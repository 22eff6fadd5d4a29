import { isIP } from "node:net";

/** What a Redis URL says, under ioredis's names. */
export interface RedisAddress {
  host: string;
  port: number;
  db: number;
  username?: string;
  password?: string;
  family?: number;
  path?: string;
  connectionName?: string;
  tls?: { servername?: string };
}

/** A fault never quotes the URL, which may hold a password. */
export type RedisUrlReading = { address: RedisAddress; unusedParameters: string[] } | { fault: string };

const DEFAULT_PORT = 6379;

/** ioredis would take any of its options from the query, and so undo the timeouts that the service relies on. */
const PARAMETERS = ["db", "family", "username", "password", "path", "connectionName", "tls"];

const SHAPE =
  "must look like redis://[user:password@]host[:port][/database], or rediss:// for TLS; " +
  "in a password, write / ? # and % as %2F %3F %23 and %25";

function decodeCredentials({ username, password }: URL): string[] | undefined {
  try {
    return [username, password].map(decodeURIComponent);
  } catch {
    return undefined;
  }
}

export function readRedisUrl(text: string): RedisUrlReading {
  if (!/^rediss?:\/\/[^/#]+(\/\d*)?(\?[^#]*)?$/.test(text) || !URL.canParse(text)) return { fault: SHAPE };
  const url = new URL(text);
  const names = [...url.searchParams.keys()];
  // A ? in a password ends the host early, and leaves the real one in a parameter's name.
  if (!url.hostname || names.some((name) => !/^[\w.-]+$/.test(name))) return { fault: SHAPE };
  const credentials = decodeCredentials(url);
  if (!credentials) return { fault: "has a bare % in its user or password; write it as %25" };

  const query: Record<string, string | undefined> = Object.fromEntries(url.searchParams);
  if (query.keyPrefix) {
    return { fault: "cannot take keyPrefix; give each installation a database of its own, such as /1" };
  }
  const database = url.pathname.slice(1) || query.db || "0";
  if (!/^\d{1,9}$/.test(database)) return { fault: "must name its database by a number, such as /1" };
  if (query.family && !/^[046]$/.test(query.family)) return { fault: "must have a family of 0, 4 or 6" };

  const host = url.hostname.replace(/^\[|\]$/g, "");
  const secure = url.protocol === "rediss:" || /^(?!false$|0$)./.test(query.tls ?? "");
  return {
    address: {
      host,
      port: Number(url.port || DEFAULT_PORT),
      db: Number(database),
      username: credentials[0] || query.username,
      password: credentials[1] || query.password,
      family: query.family ? Number(query.family) : undefined,
      path: query.path,
      connectionName: query.connectionName,
      // Hosted Redis is often routed by the server name, which Node does not send unasked. An address is no name.
      tls: secure ? { servername: isIP(host) ? undefined : host } : undefined,
    },
    unusedParameters: names.filter((name) => !PARAMETERS.includes(name)),
  };
}
