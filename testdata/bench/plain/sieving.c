#include <stdio.h>
enum { n = 2000000 };
char struck[n + 1];
int primes(void) {
    int count = 0;
    for (int i = 2; i <= n; i++) struck[i] = 0;
    for (int i = 2; i <= n; i++)
        if (!struck[i]) {
            count++;
            for (int j = 2 * i; j <= n; j += i) struck[j] = 1;
        }
    return count;
}
int chain(int x) {
    int steps = 0;
    for (; x != 1; steps++) x = x & 1 ? 3 * x + 1 : x / 2;
    return steps;
}
int main(void) {
    int count = 0, longest = 0;
    for (int pass = 1; pass <= 10; pass++) count += primes();
    for (int pass = 1; pass <= 4; pass++)
        for (int i = 1; i <= 100000; i++)
            if (chain(i) > longest) longest = chain(i);
    printf("%d %d\n", count, longest);
}
