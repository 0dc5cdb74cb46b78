-- Finds the first letter that a word repeats, by returning from inside two loops.
--~ extensions: none
require "ifj21"

function repeated(word : string) : string, integer
  local at : integer = 2
  while at <= #word do
    local letter : string = substr(word, at, at)
    local before : integer = 1
    while before < at do
      local other : string = substr(word, before, before)
      if other == letter then
        return letter, at
      else
        before = before + 1
      end
    end
    at = at + 1
  end
  return "nothing", 0
end

function report(word : string)
  local letter : string
  local at : integer
  letter, at = repeated(word)
  write(word, " repeats ", letter, " at ", at, "\n")
end

report("parser")
report("token")
report("assembly")
