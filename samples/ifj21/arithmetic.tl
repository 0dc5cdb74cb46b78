-- `//` rounds down, and the remainder has the sign of the divisor.
require "ifj21"

function show(a : integer, b : integer)
  write(a, " // ", b, " = ", a // b, ", remainder ", a % b, "\n")
end

show(7, 2)
show(-7, 2)
show(7, -2)
write(7 / 2, " ", 8 / 2, " ", 5.5 % 2, "\n")
write(2 ^ 10, " ", 2 ^ -1, " ", -2 ^ 2, " ", 2 ^ 3 ^ 2, "\n")
write(9223372036854775807 + 1, "\n")
