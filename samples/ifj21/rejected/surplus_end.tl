require "ifj21"

function show(n : integer)
  write(n)
  end --~ unmatched-block-end
  write(m) --~ undefined-variable
end
