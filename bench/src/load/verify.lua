-- Sends requests picked at random from a file, and sorts every reply by what it says. See wrk.ts for the arguments.
local ffi = require("ffi")
ffi.cdef("int usleep(unsigned int microseconds);")

-- Node accepts one connection per turn of its event loop. Without this pause before the first request, the last
-- connections to a busy server would wait seconds to be accepted, and that would pass for its p99.
local PAUSE = 50000

local function readRequests(path)
  local requests = {}
  for request in assert(io.open(path, "rb")):read("*a"):gmatch("[^\f]+") do requests[#requests + 1] = request end
  return requests
end

local picks, writes, writeEvery, requiredHeader, forbiddenHeader, markers
local statuses = {}
local sent, written = -1, 0

function init(args)
  math.randomseed(tonumber(args[1]))
  picks, writes, writeEvery = readRequests(args[2]), readRequests(args[3]), tonumber(args[4])
  requiredHeader, forbiddenHeader = args[5], args[6]
  for status in args[7]:gmatch("%d+") do statuses[tonumber(status)] = true end
  markers = { unpack(args, 8) }
  -- Global, because only those can be read when the run is over.
  counts, others, example, ranOut = {}, 0, "", false
  for index in ipairs(markers) do counts[index] = 0 end
end

function request()
  -- wrk asks for one request before it connects, only to look at it.
  sent = sent + 1
  if sent == 1 then
    ffi.C.usleep(PAUSE)
    print("sending")
    io.stdout:flush()
  end
  if #writes > 0 and sent % writeEvery == writeEvery - 1 then
    written = written + 1
    if writes[written] then return writes[written] end
    ranOut = true
  end
  return picks[math.random(#picks)]
end

function response(status, headers, body)
  if statuses[status] and (requiredHeader == "" or headers[requiredHeader]) and not headers[forbiddenHeader] then
    for index = 1, #markers do
      if (body or ""):find(markers[index], 1, true) then
        counts[index] = counts[index] + 1
        return
      end
    end
  end
  others = others + 1
  example = status .. " " .. (body or ""):sub(1, 80):gsub("%c", " ")
end

local thread

function setup(only)
  thread = only
end

function done(summary, latency)
  local errors = summary.errors
  print("counts=" .. table.concat(thread:get("counts"), ","))
  print("others=" .. thread:get("others"))
  print("example=" .. thread:get("example"))
  print("ranOut=" .. tostring(thread:get("ranOut")))
  print("unanswered=" .. errors.connect + errors.read + errors.write + errors.timeout)
  print("microseconds=" .. summary.duration - PAUSE)
  print("p50=" .. latency:percentile(50))
  print("p99=" .. latency:percentile(99))
  print("longest=" .. latency.max)
end
