#include <stdio.h>
enum { side = 500 };
const int weight[3][3] = {{0, -1, 0}, {-1, 6, -1}, {0, -1, 0}};
int a[side + 1][side + 1], b[side + 1][side + 1], seed;
void noise(void) {
    for (int i = 0; i <= side; i++)
        for (int j = 0; j <= side; j++) {
            seed = (seed * 5 + 1) & 65535;
            a[i][j] = seed >> 8;
        }
}
void sharpen(int last) {
    for (int i = 1; i <= last; i++)
        for (int j = 1; j <= last; j++) {
            int sum = 0;
            for (int u = -1; u <= 1; u++)
                for (int v = -1; v <= 1; v++)
                    sum += weight[u + 1][v + 1] * a[i + u][j + v];
            b[i][j] = sum < 0 ? 0 : sum;
        }
}
int main(void) {
    int check = 0;
    for (int pass = 1; pass <= 100; pass++) {
        noise();
        sharpen(side - 1 - pass % 2);
        check += b[pass][2 * pass];
    }
    printf("%d %d\n", check, seed);
}
