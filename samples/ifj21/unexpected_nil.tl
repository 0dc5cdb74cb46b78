-- Adds up the lines of the input, and does not notice that one is no number.
require "ifj21"

function add(total : integer, n : integer) : integer
  return total + n --~ unexpected-nil
end

function main()
  local total : integer = 0
  for line = 1, 3 do
    total = add(total, readi())
    write("after line ", line, ": ", total, "\n")
  end
end

main()
