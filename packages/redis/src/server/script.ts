import { STEP_ENTRIES, STEP_LENGTH } from '../store.js';

/** Of the stored format. */
const VERSION = 1;
/** How long the answer to a request is kept for a client that never says it has it. */
const RECEIPT_MILLISECONDS = 600_000;
/**
 * A delay is stored as a lease, so that a release which knows no delays keeps it too. The end of a lease counts a return,
 * except under this holder, which is that of an entry that has never been taken.
 */
const NOT_YET_TAKEN = '-';
const RELEASED = '.';

// A push by itself is the commonest request, and Lua spends longer making functions than Redis does storing an entry.
// So the script is in three parts, and such a request leaves in the second, before the third has made its functions.

/** All that can fail is tried here, before the first write, since Redis does not undo a script that fails. */
const CHECKS = `
local entries, waiting, leased, receipt = KEYS[1], KEYS[2], KEYS[3], KEYS[4]
local call, try, format, match, sub = redis.call, redis.pcall, string.format, string.match, string.sub
local request, order, plan = match(ARGV[1], '^(%d+) (%a+)(.*)')

local function fail(message) return cjson.encode({ failure = message }) end

-- A request that has run before gets the same answer, and does nothing.
local earlier = call('GET', receipt)
if earlier then
  local number, start = match(earlier, '^(%d+) ()')
  if number == request then return sub(earlier, start) end
  if tonumber(number) > tonumber(request) then return fail('a later request has overtaken this one') end
end

local fields, size, leases = try('HLEN', entries), try('ZCARD', waiting), try('ZCARD', leased)
local foreign = type(fields) == 'table' and entries
  or type(size) == 'table' and waiting
  or type(leases) == 'table' and leased
local turns = 0
if foreign ~= entries and fields > 0 then
  local version, stored, count = match(call('HGET', entries, '') or '', '^(%d+) ?(%S*) ?(%S*)')
  if not version then
    foreign = entries
  elseif version ~= '${VERSION}' then
    return fail('it is stored in format ' .. version .. ', and this release reads only format ${VERSION}')
  elseif stored ~= order then
    return fail('it holds entries in the order "' .. stored .. '", but was opened with "' .. order .. '"')
  end
  turns = tonumber(count)
end
if foreign then
  return fail('the key ' .. foreign .. ' holds another type of value; delete it, or give the queue another name')
end
local damaged = size + leases ~= math.max(fields - 1, 0)
`;

/** What `push` and `finish` below do for one new entry, spelt out. Anything unusual is left to them. */
const LONE_PUSH = `
if plan == ' push 1 3' and not damaged and call('HEXISTS', entries, ARGV[2]) == 0 then
  local turn, reply = format('%014x', turns + 1), '{"changed":true,"empty":false,"answers":[true]}'
  if try('ZADD', waiting, ARGV[3], turn .. ARGV[2]) == 1 then
    local record = turn .. ' ' .. ARGV[3] .. ' 0 ' .. ARGV[4]
    call('HSET', entries, '', format('${VERSION} %s %d', order, turns + 1), ARGV[2], record)
    call('SET', receipt, request .. ' ' .. reply, 'PX', '${RECEIPT_MILLISECONDS}')
    if size == 0 then try('PUBLISH', match(entries, '(pq:{[^{}]*}):entries$'), '') end
    return reply
  end
end
`;

const CALLS = `
local answers, changed, news = {}, false, false

-- Like each of the calls, it is told where a run's arguments start and end, and how many calls it has. Here they are
-- an id, a score and an item for each entry, and with onDelay, a delay. It gives the server's error, if that refuses
-- the first write.
local function push(at, last, count, onDelay)
  local seen, members, values, n, m = {}, { '', '' }, { '', '', '', '' }, 2, 0
  local ids, width = {}, onDelay and 4 or 3
  for i = at, last, width do ids[#ids + 1] = ARGV[i] end
  local stored = call('HMGET', entries, unpack(ids))
  for k = 1, #ids do
    local i = at + (k - 1) * width
    local id, score = ids[k], ARGV[i + 1]
    if not stored[k] and not seen[id] then
      seen[id], turns, n = true, turns + 1, n + 2
      local turn = format('%014x', turns)
      values[n - 1], values[n] = id, turn .. ' ' .. score .. ' 0 ' .. ARGV[i + 2]
      if onDelay and ARGV[i + 3] ~= '0' then
        onDelay(id, ARGV[i + 3])
      else
        members[m + 1], members[m + 2], m = score, turn .. id, m + 2
      end
    end
  end
  if n > 2 then
    values[2] = format('${VERSION} %s %d', order, turns)
    local written = try('HSET', entries, unpack(values))
    if type(written) == 'table' then return written.err end
    changed = true
  end
  if m > 0 then size, news = size + call('ZADD', waiting, unpack(members)), news or size == 0 end
  for _ = 1, count do answers[#answers + 1] = true end
end

local function finish()
  local empty = size + leases == 0
  local reply = cjson.encode({ changed = changed, empty = empty, answers = answers[1] ~= nil and answers or nil })
  if not changed then return reply end
  if empty then call('DEL', entries) end
  call('SET', receipt, request .. ' ' .. reply, 'PX', '${RECEIPT_MILLISECONDS}')
  -- A user who may not publish can still push: those who wait also look on a timer.
  if news then try('PUBLISH', match(entries, '(pq:{[^{}]*}):entries$'), '') end
  return reply
end

-- A full server refuses a script's first write if that may take memory, and no later one. This one writes nothing.
-- Then pushes alone are refused, and a write that frees memory opens the way for the calls that drain the queue.
local full = try('SETRANGE', receipt, '0', '')
full = type(full) == 'table' and full.err
if full then
  if not match(full, 'OOM') then return fail(full) end
  call('DEL', receipt)
end

local time = call('TIME')
local now, moved = time[1] * 1000 + math.floor(time[2] / 1000), 0

local function answerAll(count, answer)
  for _ = 1, count do answers[#answers + 1] = answer end
end

-- Answers a run of calls one by one, for as long as this step has room. Each is told where its arguments start.
local function answerEach(at, last, count, act)
  for i = at, last, (last - at + 1) / count do
    if moved >= ${STEP_LENGTH} then return end
    answers[#answers + 1] = act(i)
  end
end

local function read(id)
  local record = call('HGET', entries, id) or ''
  moved = moved + #id + #record
  return record
end

-- Gives a record's turn, score, returns and item.
local function parse(record)
  local turn, score, returns, start = match(record, '^(%x+) (%S+) (%d+) ()')
  return turn, score, returns, start and sub(record, start)
end

local function enqueue(id, turn, score, returns, item)
  call('HSET', entries, id, format('%s %s %d ', turn, score, returns) .. item)
  size, changed, news = size + call('ZADD', waiting, score, turn .. id), true, news or size == 0
  return true
end

-- These two say whether the entry was there to be taken out.
local function dequeue(id, turn)
  if not turn or call('ZREM', waiting, turn .. id) == 0 then return false end
  size, changed = size - 1, true
  return true
end

local function endLease(id, holder)
  if call('ZREM', leased, holder .. ' ' .. id) == 0 then return false end
  leases, changed = leases - 1, true
  return true
end

-- Stores leases that stand for delays: pairs of an end and a member. Those who wait must hear of a new first end.
local function addDelays(members)
  local first = leases > 0 and call('ZRANGE', leased, 0, 0)[1]
  leases, changed = leases + call('ZADD', leased, unpack(members)), true
  news = news or size == 0 and call('ZRANGE', leased, 0, 0)[1] ~= first
end

-- The clock is read in whole milliseconds, so one more keeps a delay from ending early.
local function dueAfter(delay) return format('%d', now + delay + 1) end

-- Deals the first entries out to a run of calls, whose first arguments say how many each wants, and gives their ids.
-- An answer is the number of entries left, then ids and records; or only the milliseconds until a lease ends.
local function deal(at, last, count, onEach)
  local wanted, ids, n, untilNextEnd = 0, {}, 0, -1
  for i = at, last, (last - at + 1) / count do wanted = wanted + ARGV[i] end
  local members = size > 0 and call('ZRANGE', waiting, 0, wanted - 1) or {}
  if size == 0 and leases > 0 then
    untilNextEnd = call('ZRANGE', leased, 0, 0, 'WITHSCORES')[2] - now
  end
  answerEach(at, last, count, function(i)
    -- If this run has used up the entries, their leases are not stored yet: ask again.
    if n == #members then return n > 0 and 0 or untilNextEnd end
    local delivery = { 0, '', '' }
    for k = 1, math.min(#members - n, ARGV[i] + 0) do
      n = n + 1
      local id = sub(members[n], 15)
      ids[n], delivery[2 * k], delivery[2 * k + 1] = id, id, read(id)
      if onEach then onEach(id, i) end
      if moved >= ${STEP_LENGTH} then break end
    end
    delivery[1] = size - n
    return delivery
  end)
  return ids
end

local function dequeueFirst(count)
  size, changed = size - call('ZREMRANGEBYRANK', waiting, 0, count - 1), true
end

local calls = {}

function calls.push(at, last, count, onDelay)
  local refusal = full and 'the server is full, past its maxmemory (OOM)' or push(at, last, count, onDelay)
  if refusal then answerAll(count, { failure = 'nothing was pushed: ' .. refusal }) end
  return not refusal
end

function calls.delay(at, last, count)
  local members, n = {}, 0
  local isStored = calls.push(at, last, count, function(id, delay)
    members[n + 1], members[n + 2], n = dueAfter(delay), '${NOT_YET_TAKEN} ' .. id, n + 2
  end)
  if isStored and n > 0 then addDelays(members) end
end

function calls.pop(at, last, count)
  local ids = deal(at, last, count)
  if #ids == 0 then return end
  dequeueFirst(#ids)
  call('HDEL', entries, unpack(ids))
end

-- count, holder, milliseconds
function calls.take(at, last, count)
  local members, n, length, ending = {}, 0
  local ids = deal(at, last, count, function(id, i)
    if length ~= ARGV[i + 2] then length, ending = ARGV[i + 2], format('%d', now + ARGV[i + 2]) end
    members[n + 1], members[n + 2], n = ending, ARGV[i + 1] .. ' ' .. id, n + 2
  end)
  if #ids == 0 then return end
  dequeueFirst(#ids)
  leases = leases + call('ZADD', leased, unpack(members))
end

function calls.peek(at, last)
  for i = at, last do deal(i, i, 1) end
end

-- id, holder
function calls.ack(at, last, count)
  local ids = {}
  answerEach(at, last, count, function(i)
    local wasHeld = endLease(ARGV[i], ARGV[i + 1])
    if wasHeld then ids[#ids + 1] = ARGV[i] end
    return wasHeld
  end)
  if #ids > 0 then call('HDEL', entries, unpack(ids)) end
end

local function newTurn()
  turns = turns + 1
  call('HSET', entries, '', format('${VERSION} %s %d', order, turns))
  return format('%014x', turns)
end

-- id, holder, delay, and a new score or nothing
function calls.release(at, last, count)
  answerEach(at, last, count, function(i)
    local id = ARGV[i]
    if not endLease(id, ARGV[i + 1]) then return false end
    local turn, score, returns, item = parse(read(id))
    if ARGV[i + 3] ~= '' then turn, score = newTurn(), ARGV[i + 3] end
    if ARGV[i + 2] == '0' then return enqueue(id, turn, score, returns + 1, item) end
    call('HSET', entries, id, format('%s %s %d ', turn, score, returns) .. item)
    addDelays({ dueAfter(ARGV[i + 2]), '${RELEASED} ' .. id })
    return true
  end)
end

-- id, holder, milliseconds
function calls.extend(at, last, count)
  answerEach(at, last, count, function(i)
    local member, ending = ARGV[i + 1] .. ' ' .. ARGV[i], now + ARGV[i + 2]
    local before = call('ZSCORE', leased, member)
    if not before then return false end
    call('ZADD', leased, format('%d', ending), member)
    changed, news = true, news or ending < tonumber(before)
    return true
  end)
end

-- id, score
function calls.update(at, last, count)
  answerEach(at, last, count, function(i)
    local turn, _, returns, item = parse(read(ARGV[i]))
    if not dequeue(ARGV[i], turn) then return false end
    return enqueue(ARGV[i], newTurn(), ARGV[i + 1], returns, item)
  end)
end

-- id
function calls.remove(at, last, count)
  answerEach(at, last, count, function(i)
    return dequeue(ARGV[i], match(read(ARGV[i]), '^%x+')) and call('HDEL', entries, ARGV[i]) == 1
  end)
end

local isBehind = false

function calls.size(_, _, count)
  answerAll(count, size + (isBehind and call('ZCOUNT', leased, '-inf', format('%d', now)) or 0))
end

function calls.clear(_, _, count)
  call('UNLINK', entries, waiting, leased)
  size, leases, damaged, isBehind, changed = 0, 0, false, false, true
  answerAll(count, true)
end

-- A step puts back so many of the leases and delays that have ended. While more are left, a call that depends on
-- what waits does not run: the client sends again whatever gets no answer.
local needsAll = { pop = true, take = true, peek = true, update = true, remove = true }
if leases > 0 and not damaged then
  local ended, members, n = call('ZRANGEBYSCORE', leased, '-inf', format('%d', now), 'LIMIT', '0', '${STEP_ENTRIES}'), {}, 0
  while n < #ended and moved < ${STEP_LENGTH} do
    n = n + 1
    local holder, id = match(ended[n], '^(%S+) (.*)')
    local record = read(id)
    local turn, score = match(record, '^(%x+) (%S+)')
    members[2 * n - 1], members[2 * n] = score, turn .. id
    if holder ~= '${NOT_YET_TAKEN}' then
      local _, _, returns, item = parse(record)
      call('HSET', entries, id, format('%s %s %d ', turn, score, returns + 1) .. item)
    end
  end
  if n > 0 then
    leases, news = leases - call('ZREMRANGEBYRANK', leased, 0, n - 1), size == 0
    size, changed = size + call('ZADD', waiting, unpack(members)), true
  end
  isBehind, moved = n < #ended or n == ${STEP_ENTRIES}, 0
end

local at = 2
for name, count, length in string.gmatch(plan, ' (%a+) (%d+) (%d+)') do
  if isBehind and needsAll[name] then break end
  if damaged and name ~= 'clear' then
    answerAll(count, { failure = 'some of its keys were deleted or evicted; clear() makes it usable again' })
  else
    calls[name](at, at + length - 1, count)
  end
  if moved >= ${STEP_LENGTH} then break end
  at = at + length
end
return finish()
`;

/**
 * Runs a request: a list of calls. docs/stored-formats.md describes the keys. Scores stay text throughout, or Lua would round them.
 *
 * ARGV[1] is the request's number, the queue's order and the plan, as in "7 min ack 2 4 size 1 0": for each run of
 * like calls, their name, their number and the number of their arguments. The rest of ARGV is those arguments.
 * The reply is JSON, so that no client's settings can change its types.
 */
export const SCRIPT = CHECKS + LONE_PUSH + CALLS;

let hash: Promise<string> | undefined;

/** The name by which Redis knows the script. */
export function scriptHash(): Promise<string> {
  return (hash ??= crypto.subtle
    .digest('SHA-1', new TextEncoder().encode(SCRIPT))
    .then((bytes) =>
      Array.from(new Uint8Array(bytes), (byte) => byte.toString(16).padStart(2, '0')).join(''),
    ));
}
