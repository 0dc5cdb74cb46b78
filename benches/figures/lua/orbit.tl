require "ifj21"
-- Floats: counts how often a point on a spring crosses the axis.
function main()
  local x : number = 1.0
  local speed : number = 0.0
  local crossings : integer = 0
  local step : integer = 0
  while step < 6000000 do
    local before : number = x
    speed = speed - (x + 0.25 * x * x * x) * 0.001
    x = x + speed * 0.001
    if before * x < 0.0 then crossings = crossings + 1 else end
    step = step + 1
  end
  write(crossings, "\n")
end
main()
