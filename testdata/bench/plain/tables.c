#include <stdio.h>
enum { n = 6000, room = 50000, items = 1000 };
int s[n + 1], t[n + 1], d[2][n + 1], best[room + 1];
int distance(void) {
    for (int j = 0; j <= n; j++) d[0][j] = j;
    for (int i = 1; i <= n; i++) {
        int this = i % 2, last = 1 - this;
        d[this][0] = i;
        for (int j = 1; j <= n; j++) {
            int cost = d[last][j - 1];
            if (s[i] != t[j]) cost++;
            if (d[last][j] + 1 < cost) cost = d[last][j] + 1;
            if (d[this][j - 1] + 1 < cost) cost = d[this][j - 1] + 1;
            d[this][j] = cost;
        }
    }
    return d[n % 2][n];
}
int knapsack(void) {
    for (int i = 1; i <= items; i++) {
        int weight = 50 + i * 37 % 401, worth = 10 + i * 53 % 307;
        for (int w = room; w >= weight; w--)
            if (best[w - weight] + worth > best[w])
                best[w] = best[w - weight] + worth;
    }
    return best[room];
}
int main(void) {
    for (int i = 1; i <= n; i++) {
        s[i] = i * i % 1009 % 4;
        t[i] = i * i % 997 % 4;
    }
    printf("%d %d\n", distance(), knapsack());
}
