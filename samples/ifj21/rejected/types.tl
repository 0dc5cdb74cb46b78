require "ifj21"

function greet(name : string)
  return name --~ return-count
end

function half(n : integer) : integer
  return n / 2 --~ return-type
end

function main()
  local n : integer = 1.5 --~ assignment-type
  local text : string
  text = half(n) --~ result-type
  n, text = half(n) --~ result-count
  n, text = 1 --~ value-count
  greet() --~ argument-count
  greet(n) --~ argument-type
  write(n < text) --~ mismatched-operands
  write(text + "!") --~ invalid-operand
  write(write(text) .. "!") --~ no-value
  for i = 1, text do --~ loop-bound
    write(i)
  end
end
