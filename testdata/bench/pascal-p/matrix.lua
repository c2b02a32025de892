local n = 200
local function multiply(a, b, c)
  for i = 1, n do
    for j = 1, n do
      local sum = 0
      for k = 1, n do sum = sum + a[i][k] * b[k][j] end
      c[i][j] = sum
    end
  end
end
local a, b, c = {}, {}, {}
for i = 1, n do
  a[i], b[i], c[i] = {}, {}, {}
  for j = 1, n do a[i][j] = (i + j) % 7; b[i][j] = (i * j) % 5 end
end
multiply(a, b, c)
local trace = 0
for i = 1, n do trace = trace + c[i][i] end
print(trace)
