local total = 0
local function insert(t, key)
  if t == nil then
    t = {key = key, left = nil, right = nil}
  else
    total = total + 1
    if key < t.key then t.left = insert(t.left, key)
    elseif key > t.key then t.right = insert(t.right, key) end
  end
  return t
end
local root, seed = nil, 1
for i = 1, 150000 do
  seed = (seed * 75 + 74) % 65537
  root = insert(root, seed % 10000)
end
print(total)
