#include <math.h>
#include <stdio.h>
enum { side = 600, bodies = 6 };
struct { double x, y, vx, vy; } b[bodies + 1];
int inside(double cx, double cy) {
    double x = 0, y = 0;
    int k = 0;
    while (k < 300 && x * x + y * y <= 4) {
        double t = x * x - y * y + cx;
        y = 2 * x * y + cy; x = t; k++;
    }
    return k == 300;
}
void advance(double dt) {
    for (int i = 1; i <= bodies; i++)
        for (int j = i + 1; j <= bodies; j++) {
            double dx = b[j].x - b[i].x, dy = b[j].y - b[i].y;
            double r = dx * dx + dy * dy + 1, pull = dt / (r * sqrt(r));
            b[i].vx += dx * pull; b[i].vy += dy * pull;
            b[j].vx -= dx * pull; b[j].vy -= dy * pull;
        }
    for (int i = 1; i <= bodies; i++) {
        b[i].x += dt * b[i].vx; b[i].y += dt * b[i].vy;
    }
}
int main(void) {
    int count = 0;
    double step = 1.0 / 256;
    for (int i = 0; i <= side; i++)
        for (int j = 0; j <= side; j++)
            count += inside(i * step - 2, j * step - 1);
    for (int i = 1; i <= bodies; i++) { b[i].x = i; b[i].y = i * i % 5; }
    for (int i = 1; i <= 1000000; i++) advance(step / 256);
    printf("%d %.4f\n", count, b[1].x);
}
