#include <stdio.h>
#include <stdlib.h>
typedef struct node { int key; struct node *left, *right; } *tree;
void insert(tree *t, int key) {
    if (!*t) {
        *t = malloc(sizeof **t);
        **t = (struct node){key, 0, 0};
    } else if (key < (*t)->key) insert(&(*t)->left, key);
    else if (key > (*t)->key) insert(&(*t)->right, key);
}
int depths(tree t, int depth) {
    if (!t) return 0;
    return depth + depths(t->left, depth + 1) + depths(t->right, depth + 1);
}
void fell(tree t) {
    if (t) { fell(t->left); fell(t->right); free(t); }
}
int main(void) {
    int seed = 1, sum = 0;
    for (int pass = 1; pass <= 400; pass++) {
        tree root = 0;
        for (int i = 1; i <= 5000; i++) {
            seed = (seed * 1021 + 24631) % 1048573;
            insert(&root, seed);
        }
        sum += depths(root, 0);
        fell(root);
    }
    printf("%d\n", sum);
}
