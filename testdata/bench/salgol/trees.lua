local function grow(depth)
  if depth == 0 then return false end
  return {grow(depth - 1), grow(depth - 1)}
end
local function size(t)
  if not t then return 0 end
  return 1 + size(t[1]) + size(t[2])
end
local total = 0
for i = 1, 10 do total = total + size(grow(16)) end
print(total)
