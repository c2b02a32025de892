local prime, count = {true}, 0
for round = 1, 40 do
  for n = 2, 100000 do prime[n] = true end
  for n = 2, 100000 do
    if prime[n] then
      count = count + 1
      local k = n + n
      while k <= 100000 do
        prime[k] = false
        k = k + n
      end
    end
  end
end
print(count)
