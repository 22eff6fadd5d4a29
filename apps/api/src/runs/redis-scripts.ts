// Lua, so that each check and the write that depends on it are one step for all replicas and workers.
// KEYS[1] is the run's hash. KEYS[2] is the ledger: the bytes that each run counts for, and their `total`.
import { ENDING_FIELD } from "./backend.js";

const CHARGE = `
local function charge(bytes)
  redis.call("HINCRBY", KEYS[2], "total", bytes - (redis.call("HGET", KEYS[2], KEYS[1]) or 0))
  redis.call("HSET", KEYS[2], KEYS[1], bytes)
end`;

/**
 * ARGV: bytes, most runs, most bytes, milliseconds to live. Runs vanish without telling the ledger, so it
 * is recounted when it looks full.
 */
export const OPEN = `${CHARGE}
local function hasRoom()
  local total = redis.call("HGET", KEYS[2], "total") or 0
  local runs = redis.call("HLEN", KEYS[2]) - redis.call("HEXISTS", KEYS[2], "total")
  return runs < tonumber(ARGV[2]) and total + ARGV[1] <= tonumber(ARGV[3])
end
if not hasRoom() then
  local ledger, total = redis.call("HGETALL", KEYS[2]), 0
  for at = 1, #ledger, 2 do
    if ledger[at] ~= "total" and redis.call("EXISTS", ledger[at]) == 1 then
      total = total + ledger[at + 1]
    else
      redis.call("HDEL", KEYS[2], ledger[at])
    end
  end
  redis.call("HSET", KEYS[2], "total", total)
  if not hasRoom() then return 0 end
end
charge(ARGV[1])
redis.call("HSET", KEYS[1], "open", 1)
return redis.call("PEXPIRE", KEYS[1], ARGV[4])`;

const ONLY_IF_OPEN = `
if redis.call("HEXISTS", KEYS[1], "open") == 0 then return 0 end`;

/** ARGV: names and values. */
export const WRITE = `${ONLY_IF_OPEN}
redis.call("HSET", KEYS[1], unpack(ARGV))
return 1`;

export const KEEP_UNTIL_SEALED = `${ONLY_IF_OPEN}
return redis.call("PERSIST", KEYS[1])`;

/** ARGV: the ending, milliseconds to live, then the names to keep. */
export const SEAL = `${CHARGE}${ONLY_IF_OPEN}
local keep, bytes = {}, #ARGV[1]
for at = 3, #ARGV do keep[ARGV[at]] = true end
for _, name in ipairs(redis.call("HKEYS", KEYS[1])) do
  if keep[name] then
    bytes = bytes + redis.call("HSTRLEN", KEYS[1], name)
  else
    redis.call("HDEL", KEYS[1], name)
  end
end
redis.call("HSET", KEYS[1], "${ENDING_FIELD}", ARGV[1])
charge(bytes)
return redis.call("PEXPIRE", KEYS[1], ARGV[2])`;
