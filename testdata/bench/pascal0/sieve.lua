local prime, count = {true}, 0
for round = 1, 250 do
  for n = 2, 8000 do prime[n] = true end
  for n = 2, 8000 do
    if prime[n] then
      count = count + 1
      local k = n + n
      while k <= 8000 do prime[k] = false; k = k + n end
    end
  end
end
print(" " .. count)
