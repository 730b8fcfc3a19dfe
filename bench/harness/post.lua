-- Makes wrk send the lines of a file in turn, as JSON bodies, and print its figures as JSON.
local requests, last = {}, 0

function init(args)
  for body in io.lines(args[1]) do
    requests[#requests + 1] = wrk.format("POST", nil, { ["Content-Type"] = "application/json" }, body)
  end
  started = os.clock()
end

function request()
  last = last % #requests + 1
  return requests[last]
end

local threads = {}

function setup(thread)
  threads[#threads + 1] = thread
end

function done(summary, latency)
  local errors = summary.errors
  print(string.format(
    '{"requests":%d,"seconds":%f,"cpuSeconds":%f,"p99":%f,"failures":%d}',
    summary.requests,
    summary.duration / 1e6,
    os.clock() - threads[1]:get("started"),
    latency:percentile(99) / 1e3,
    errors.connect + errors.read + errors.write + errors.status + errors.timeout
  ))
end
