import { nearestName } from "@duewindow/core";

const PREFIX = "DUEWINDOW_";
const KEY_SETTINGS = ["DUEWINDOW_API_KEYS", "DUEWINDOW_CLIENT_KEYS"];

/** Kubernetes sets these for every service that it knows, and some are bound to be called duewindow. */
const SERVICE_LINK = /_SERVICE_(HOST|PORT(_\w+)?)$|_PORT_\d+_(TCP|UDP|SCTP)(_\w+)?$/;

const ABOUT_KEYS = /_(API)?(KEYS?|TOKENS?)(_|$)/;

const withoutPrefix = (name: string): string => name.replace(PREFIX, "");

/** The shortest setting that has all the words of a name, as DUEWINDOW_REDIS_URL has those of DUEWINDOW_REDIS. */
function longerName(name: string, known: readonly string[]): string | undefined {
  const words = withoutPrefix(name).split("_");
  return known
    .filter((setting) => words.every((word) => setting.split("_").includes(word)))
    .sort((a, b) => a.length - b.length)[0];
}

function misspeltName(name: string, known: readonly string[]): string | undefined {
  const own = known.filter((setting) => setting.startsWith(PREFIX));
  const nearest = nearestName(withoutPrefix(name), own.map(withoutPrefix));
  return nearest && !name.endsWith("_PORT") ? PREFIX + nearest : undefined;
}

/**
 * Sorts the DUEWINDOW_ variables that are no settings. A misspelt setting is a fault, and so is anything about
 * keys while there are none, since it would leave the server open. The rest may be another program's, so they
 * get a warning.
 */
export function unknownVariables(
  given: readonly string[],
  known: readonly string[],
  needsKeys: boolean,
): { faults: string[]; warnings: string[] } {
  const isOpen = needsKeys && !KEY_SETTINGS.some((name) => given.includes(name));
  const faults: string[] = [];
  const warnings: string[] = [];
  for (const name of given) {
    if (!name.startsWith(PREFIX) || known.includes(name) || SERVICE_LINK.test(name)) continue;
    const meant =
      misspeltName(name, known) ?? (isOpen && ABOUT_KEYS.test(name) ? KEY_SETTINGS[0] : undefined);
    // Beside the real setting, a similar name is no slip.
    if (meant && !given.includes(meant)) {
      faults.push(`${name} is not a setting; did you mean ${meant}?`);
    } else {
      const similar = meant ?? longerName(name, known);
      warnings.push(`${name} is not a setting, and is ignored${similar ? `; did you mean ${similar}?` : ""}`);
    }
  }
  return { faults, warnings };
}
