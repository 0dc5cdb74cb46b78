require "ifj21"

function first(n : integer)
  if n > 0 then
    write("positive")
  write("\n") --~ unclosed-block
end

function third(n : integer)
  whlie n > 0 do --~ misspelt-keyword
    n = n - 1
  end
end
