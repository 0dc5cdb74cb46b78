-- Prints the characters that the target code has to escape.
--~ extensions: none
require "ifj21"

function show(text : string)
  local size : integer = #text
  write("[", text, "] has length ", size, "\n")
end

show("")
show(" two  blanks ")
show("# is no comment, nor -- or --[[ this ]]")
show("\"quoted\"\tand\nbroken")
show("C:\\new\\032")
show("\065\106\092\03512")
show("nil@nil")
