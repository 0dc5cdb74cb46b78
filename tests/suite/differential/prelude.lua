-- The built-ins of IFJ21. The module is a function that runs a program and sets its exit code.

local function text(value)
  if math.type(value) ~= "float" then return tostring(value) end
  local whole = math.tointeger(value)
  return whole and tostring(whole) or string.format("%a", value)
end

function write(...)
  local values = table.pack(...)
  for index = 1, values.n do io.write(text(values[index])) end
end

function reads() return io.read("l") end

function readn()
  local number = tonumber(reads() or "")
  return number and number + 0.0
end

function readi()
  local number = tonumber(reads() or "")
  return math.type(number) == "integer" and number or nil
end

function tointeger(number)
  return number and math.tointeger(number < 0 and math.ceil(number) or math.floor(number))
end

function substr(s, first, last)
  return 1 <= first and last <= #s and s:sub(first, last) or ""
end

function ord(s, at) return 1 <= at and s:byte(at) or nil end

function chr(code) return 0 <= code and code <= 255 and string.char(code) or nil end

return function(program)
  local succeeded, message = pcall(program)
  if succeeded then return end
  io.stderr:write(message)
  os.exit(message:find("nil value") and 8 or message:find("divide by zero") and 9 or 99)
end
