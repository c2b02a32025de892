local inside = 0
for row = 0, 299 do
  for column = 0, 299 do
    local cx, cy = column / 100 - 2, row / 100 - 1.5
    local x, y, n = 0.0, 0.0, 0
    while n < 100 and x * x + y * y <= 4.0 do
      local t = x * x - y * y + cx
      y = 2.0 * x * y + cy
      x = t; n = n + 1
    end
    if n == 100 then inside = inside + 1 end
  end
end
print(inside)
