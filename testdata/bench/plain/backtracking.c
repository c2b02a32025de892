#include <stdio.h>
enum { n = 12 };
char taken[n + 1], rising[2 * n + 1], falling[2 * n + 1];
int count;
void place(int rank) {
    for (int f = 1; f <= n; f++)
        if (!taken[f] && !rising[rank + f] && !falling[n + rank - f]) {
            if (rank == n) { count++; continue; }
            taken[f] = rising[rank + f] = falling[n + rank - f] = 1;
            place(rank + 1);
            taken[f] = rising[rank + f] = falling[n + rank - f] = 0;
        }
}
int main(void) { place(1); printf("%d\n", count); }
