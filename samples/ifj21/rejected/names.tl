require "ifj22" --~ wrong-prologue

global area : function(integer) : integer
global never : function() --~ missing-definition

function area(side : number) : number --~ conflicting-headers
  return side * side
end

function chr() --~ redefined-function
end

function main()
  local total : integer = 0
  local total : integer = 1 --~ redefined-variable
  local area : integer = 2 --~ name-of-function
  write(totla) --~ undefined-variable
  local ratio : number = 0.5
  ratio() --~ not-a-function
  write(main) --~ not-a-variable
  later() --~ undefined-function
  break --~ outside-loop
end

function later()
end

global later : function() --~ redefined-function
