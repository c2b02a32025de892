local inside
for round = 1, 150 do
  inside = 0
  for row = 0, 127 do
    local y = row / 128
    for col = 0, 127 do
      local x = col / 128
      if x * x + y * y <= 1 then inside = inside + 1 end
    end
  end
end
print(inside)
