local size
local function insert(t, key)
  if t == nil then t = {key = key, left = nil, right = nil}; size = size + 1
  elseif key < t.key then t.left = insert(t.left, key)
  elseif key > t.key then t.right = insert(t.right, key) end
  return t
end
local seed = 1
for round = 1, 40 do
  local root
  size = 0
  for i = 1, 4000 do seed = (seed * 7 + 3) % 4093; root = insert(root, seed) end
end
print(size)
