local n = 4000
local function insertion(a)
  for i = 2, n do
    local x, j = a[i], i
    while a[j - 1] > x do a[j] = a[j - 1]; j = j - 1 end
    a[j] = x
  end
end
local a, seed = {[0] = -1}, 1
for i = 1, n do seed = (seed * 7 + 3) % 4093; a[i] = seed end
insertion(a)
print(a[1], a[n // 2], a[n])
