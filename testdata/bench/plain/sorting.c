#include <stdio.h>
enum { n = 1000000 };
int a[n + 1], seed;
void fill(void) {
    for (int i = 1; i <= n; i++) {
        seed = (seed * 1021 + 24631) % 1048573;
        a[i] = seed + i;
    }
}
void swap(int *x, int *y) { int t = *x; *x = *y; *y = t; }
void quick(int lo, int hi) {
    int i = lo, j = hi, pivot = a[(lo + hi) / 2];
    while (i <= j) {
        while (a[i] < pivot) i++;
        while (a[j] > pivot) j--;
        if (i <= j) swap(&a[i++], &a[j--]);
    }
    if (lo < j) quick(lo, j);
    if (i < hi) quick(i, hi);
}
void sift(int i, int last) {
    while (2 * i <= last) {
        int child = 2 * i;
        if (child < last && a[child + 1] > a[child]) child++;
        if (a[i] >= a[child]) return;
        swap(&a[i], &a[child]);
        i = child;
    }
}
void heap(void) {
    for (int i = n / 2; i >= 1; i--) sift(i, n);
    for (int i = n; i >= 2; i--) { swap(&a[1], &a[i]); sift(1, i - 1); }
}
int main(void) {
    fill(); quick(1, n); printf("%d ", a[n / 3]);
    fill(); heap(); printf("%d\n", a[n / 3]);
}
