-- Takes a word apart with substr, ord and chr, inside their ranges and outside.
--~ extensions: none
require "ifj21"

function cut(word : string, first : integer, last : integer)
  local piece : string = substr(word, first, last)
  local code : integer = ord(word, first)
  write(first, " to ", last, ": [", piece, "], first code ", code, "\n")
end

function spell(code : integer)
  local letter : string = chr(code)
  write(code, " is ", letter, "\n")
end

function main()
  local negative : integer = 0 - 1
  cut("compiler", 1, 8)
  cut("compiler", 4, 7)
  cut("compiler", 8, 8)
  cut("compiler", 5, 4)
  cut("compiler", 0, 3)
  cut("compiler", 6, 9)
  cut("compiler", 9, 9)
  spell(65)
  spell(256)
  spell(negative)
end

main()
