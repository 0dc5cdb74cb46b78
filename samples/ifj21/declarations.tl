-- Two functions that call each other need a declaration.
require "ifj21"

global is_odd : function(n : integer) : boolean
global report : function(integer)

report(7)
report(10)

function is_even(n : integer) : boolean
  return n == 0 or is_odd(n - 1)
end

function is_odd(n : integer) : boolean
  return n ~= 0 and is_even(n - 1)
end

function report(n : integer)
  write(n, " is even: ", is_even(n), "\n")
end
