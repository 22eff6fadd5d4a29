// Lua for the store, so that each check and the write that depends on it are one step for all replicas and workers.
// KEYS[1] is a run's hash, KEYS[2] its room, and the rest are LEDGER_KEYS.
import { ENDING_FIELD, RECORD_FIELD } from "../backend.js";
import { EVEN_WHEN_FULL } from "./connection.js";
import { LIST_PREFIX, runKeyOf } from "./keys.js";

const LEDGER = `
local run, room, sizes, labels, usage, aliases = unpack(KEYS)

local function tally(owner, runs, bytes)
  redis.call("HINCRBY", usage, "runs " .. owner, runs)
  redis.call("HINCRBY", usage, "bytes " .. owner, bytes)
end

local function labelOf(key)
  local label = redis.call("HGET", labels, key)
  return label and cjson.decode(label)
end

local function addLabel(key, label)
  redis.call("HSET", labels, key, cjson.encode(label))
  redis.call("ZADD", "${LIST_PREFIX}" .. label.owner, 0, label.listKey)
  if label.alias then redis.call("HSET", aliases, label.alias, key) end
end

local function charge(key, bytes)
  local change = bytes - (redis.call("HGET", sizes, key) or 0)
  redis.call("HINCRBY", sizes, "total", change)
  redis.call("HSET", sizes, key, bytes)
  local label = labelOf(key)
  if label then tally(label.owner, 0, change) end
end

local function forget(key)
  charge(key, 0)
  local label = labelOf(key)
  if label then
    tally(label.owner, -1, 0)
    redis.call("ZREM", "${LIST_PREFIX}" .. label.owner, label.listKey)
    if label.alias and redis.call("HGET", aliases, label.alias) == key then
      redis.call("HDEL", aliases, label.alias)
    end
  end
  redis.call("HDEL", sizes, key)
  redis.call("HDEL", labels, key)
end

local function storedRuns() return redis.call("HLEN", sizes) - redis.call("HEXISTS", sizes, "total") end
local function storedBytes() return tonumber(redis.call("HGET", sizes, "total") or 0) end

-- Runs expire without telling the ledger, and those of format 1 have no label. This mends both.
local function recount()
  for _, key in ipairs(redis.call("HKEYS", labels)) do
    if redis.call("EXISTS", key) == 0 then forget(key) end
  end
  local entries, total, owners = redis.call("HGETALL", sizes), 0, {}
  for at = 1, #entries, 2 do
    local key, bytes = entries[at], entries[at + 1]
    local label = labelOf(key)
    local record = not label and key ~= "total" and redis.call("HGET", key, "${RECORD_FIELD}")
    if record then
      record = cjson.decode(record)
      label = { owner = record.owner, listKey = record.createdAt .. "/" .. key:sub(${runKeyOf("").length + 1}) }
      addLabel(key, label)
    end
    if label then
      local runs, held = unpack(owners[label.owner] or { 0, 0 })
      owners[label.owner] = { runs + 1, held + bytes }
    end
    if label or (key ~= "total" and redis.call("EXISTS", key) == 1) then
      total = total + bytes
    else
      redis.call("HDEL", sizes, key)
    end
  end
  redis.call("HSET", sizes, "total", total)
  redis.call("DEL", usage)
  for owner, used in pairs(owners) do tally(owner, unpack(used)) end
end
`;

const IS_OPEN = `redis.call("HEXISTS", KEYS[1], "open") == 1`;

/** An entry that is being written has a time to live, so that it goes if its replica dies. Accepting it ends that. */
const IS_ACCEPTED = `redis.call("PTTL", KEYS[1]) == -1`;

/**
 * ARGV: JSON with the entry's label, bytes and milliseconds to live, the other clients, and the limit and the
 * reserve of both runs and bytes. `allows` is the rule of `Quota`.
 */
export const OPEN = `${LEDGER}
local entry = cjson.decode(ARGV[1])
local owner, alias = entry.label.owner, entry.label.alias
local twin = alias and redis.call("HGET", aliases, alias)
if twin and redis.call("EXISTS", twin) == 1 then return twin:sub(${runKeyOf("").length + 1}) end

local function allows(measure, total, amount)
  local function usedBy(client) return tonumber(redis.call("HGET", usage, measure .. " " .. client) or 0) end
  local quota, own = entry.quotas[measure], usedBy(owner)
  if own + amount <= math.ceil(quota.reserve) then return true end
  local free = quota.limit - total
  if own == 0 then return amount <= free end
  for _, other in ipairs(entry.others) do free = free - math.max(0, quota.reserve - usedBy(other)) end
  return amount <= free
end
local function hasRoom() return allows("runs", storedRuns(), 1) and allows("bytes", storedBytes(), entry.bytes) end

-- This is the first write, so a Redis that is full refuses the script here.
redis.call("HSET", run, "open", 1)
redis.call("PEXPIRE", run, entry.lifeMs)
if not hasRoom() then recount() end
if not hasRoom() then
  redis.call("DEL", run)
  return 0
end
addLabel(run, entry.label)
tally(owner, 1, 0)
charge(run, entry.bytes)
return 1`;

/** ARGV: how many names to drop, those names, then names and values to set. */
export const WRITE = `
if not (${IS_OPEN}) then return 0 end
if ${IS_ACCEPTED} then ${EVEN_WHEN_FULL} end
local dropped = tonumber(ARGV[1])
redis.call("HSET", KEYS[1], unpack(ARGV, dropped + 2))
for at = 2, dropped + 1 do redis.call("HDEL", KEYS[1], ARGV[at]) end
return 1`;

/** What the two steps of accepting a run answer. */
export const ACCEPTANCE = { gone: 0, pending: 1, accepted: 2 };

const UNLESS_PENDING = `
if redis.call("EXISTS", KEYS[1]) == 0 then return ${ACCEPTANCE.gone} end
if not (${IS_OPEN}) or ${IS_ACCEPTED} then return ${ACCEPTANCE.accepted} end`;

/** ARGV: bytes. Not every user may ask Redis how much memory it has left, so the result's memory is taken now. */
export const RESERVE = `${UNLESS_PENDING}
redis.call("SETRANGE", KEYS[2], ARGV[1], "0")
redis.call("PEXPIRE", KEYS[2], redis.call("PTTL", KEYS[1]))
return ${ACCEPTANCE.pending}`;

export const KEEP_UNTIL_SEALED = `${UNLESS_PENDING}
redis.call("PERSIST", KEYS[1])
redis.call("PERSIST", KEYS[2])
return ${ACCEPTANCE.accepted}`;

export const REMOVE = `${LEDGER}
redis.call("UNLINK", run, room)
forget(run)`;

export const ABANDON = `${UNLESS_PENDING}${REMOVE}`;

/** ARGV: the ending, milliseconds to live, then the names to keep. */
export const SEAL = `${LEDGER}
if not (${IS_OPEN}) then return 0 end
-- Like any deletion, this lets the script go on in a Redis that is full.
redis.call("UNLINK", room)
local keep, bytes = {}, #ARGV[1]
for at = 3, #ARGV do keep[ARGV[at]] = true end
for _, name in ipairs(redis.call("HKEYS", run)) do
  if keep[name] then
    bytes = bytes + redis.call("HSTRLEN", run, name)
  else
    redis.call("HDEL", run, name)
  end
end
redis.call("HSET", run, "${ENDING_FIELD}", ARGV[1])
charge(run, bytes)
return redis.call("PEXPIRE", run, ARGV[2])`;

/** ARGV: the owner, the bound in ZREVRANGEBYLEX's notation, and how many. */
export const LIST = `${LEDGER}
if storedRuns() ~= redis.call("HLEN", labels) then
  ${EVEN_WHEN_FULL}
  recount()
end
return redis.call("ZREVRANGEBYLEX", "${LIST_PREFIX}" .. ARGV[1], ARGV[2], "-", "LIMIT", 0, ARGV[3])`;

/** ARGV: the milliseconds for which a count stays good. Counting reads every run, and each process is scraped. */
export const MEASURE = `${LEDGER}${EVEN_WHEN_FULL}
if redis.call("SET", sizes .. ":counted", 1, "NX", "PX", ARGV[1]) then recount() end
return { storedRuns(), storedBytes() }`;
