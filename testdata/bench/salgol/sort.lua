local n = 4000
local function insertion(a)
  for i = 2, n do
    local x, j = a[i], i
    while j > 1 and a[j - 1] > x do a[j] = a[j - 1]; j = j - 1 end
    a[j] = x
  end
end
local a, seed = {}, 0
for i = 1, n do seed = (seed * 1103 + 12345) % 65536; a[i] = seed end
insertion(a)
print(a[1], a[n // 2], a[n])
