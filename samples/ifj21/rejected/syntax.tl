require "ifj21"

function area(width, height : integer) : integer --~ missing-type
  return width * height
end

function main()
  local a integer = 1 --~ unexpected-token
  local b : integer = (a + ) --~ missing-expression
  write(a b) --~ missing-comma
  write(a, b,) --~ trailing-comma
  write(2 * (a + b) --~ unclosed-parenthesis
  a = b + 1) --~ unmatched-parenthesis
  if a = b then --~ assignment-in-condition
    local c, d : integer = 1, 2 --~ type-count
  end
  while a < b then --~ unopened-block
    retrun 1 --~ misspelt-keyword, return-count
  end
end
