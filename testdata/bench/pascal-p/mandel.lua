local total = 0
for row = 0, 299 do
  for col = 0, 299 do
    local cx, cy = col / 128 - 1.75, row / 128 - 1.125
    local x, y, k = 0.0, 0.0, 0
    while k < 100 and x * x + y * y <= 4.0 do
      local t = x * x - y * y + cx
      y = 2.0 * x * y + cy
      x = t
      k = k + 1
    end
    total = total + k
  end
end
print(total)
