-- A call gives all of its results only at the end of a list.
require "ifj21"

function divide(a : integer, b : integer) : integer, integer
  return a // b, a % b
end

function only_first() : string, string
  return "first"
end

function main()
  write(divide(17, 5), " | ", divide(17, 5))
  write("\n", (divide(17, 5)), "\n")
  local quotient, remainder : integer, integer = divide(100, 7)
  quotient, remainder = remainder, quotient
  write(quotient, " ", remainder, "\n")
  local given, padded : string, string = only_first()
  write(given, " ", padded, "\n")
end

main()
