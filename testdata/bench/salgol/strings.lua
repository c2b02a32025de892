local function reverse(s)
  local r = ""
  for i = 1, #s do r = s:sub(i, i) .. r end
  return r
end
local count = 0
for n = 1, 150000 do
  local s = tostring(n)
  if s == reverse(s) then count = count + 1 end
end
print(count)
