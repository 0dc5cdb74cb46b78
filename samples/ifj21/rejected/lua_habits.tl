local limit : integer = 10 --~ missing-prologue

function main()
  local n = 1 --~ missing-type
  n += 1 --~ foreign-syntax
  print(n) --~ undefined-function
  write "done" --~ foreign-syntax
  function helper() --~ nested-function
  end
end

local total : integer = 0 --~ outside-function
