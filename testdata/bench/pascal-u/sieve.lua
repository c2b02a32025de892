local prime, count = {true}, 0
for round = 1, 200 do
  count = 0
  for n = 2, 16000 do prime[n] = true end
  for n = 2, 16000 do
    if prime[n] then
      count = count + 1
      local k = n + n
      while k <= 16000 do prime[k] = false; k = k + n end
    end
  end
end
print(count)
