local n, prime, count = 100000, {true}, 0
for round = 1, 15 do
  for i = 2, n do prime[i] = true end
  for i = 2, n do
    if prime[i] then
      count = count + 1
      for k = i + i, n, i do prime[k] = false end
    end
  end
end
print(count)
