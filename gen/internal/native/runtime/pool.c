/* Tangled from book/5-vector-pascal/93-pool.md. */

#pragma GCC visibility push(default)
#include <pthread.h>
#include <sched.h>
#include <semaphore.h>
#include <stdatomic.h>
#pragma GCC visibility pop

enum { MOST_CORES = 256 };

static struct helper {
	_Alignas(64) sem_t go, done;
	void (*worker)(void *, long);
	void *inputs;
	const char *message; /* of its fault, or null */
	long shown[3];
	struct chain chain;
} helpers[MOST_CORES]; /* helpers[0] stands for the owner, and is not used */

static __thread struct helper *self; /* null, except in a helper */
static long threads = 1;

static void await(sem_t *signal) {
	for (int tries = 1; tries < 1 << 15; tries++) {
		if (sem_trywait(signal) == 0)
			return;
		if (tries % 128 == 0)
			sched_yield();
	}
	while (sem_wait(signal) != 0)
		continue; /* it was interrupted */
}

static void serve(void) {
	for (;;) {
		await(&self->go);
		self->worker(self->inputs, self - helpers);
		sem_post(&self->done);
	}
}

static void *begin_serving(void *helper) {
	self = helper;
	run_on_new_stack(serve);
	return NULL;
}

static void forget_helpers(void) { threads = 1; }

static void hire(long wanted) {
	static int watching;
	if (!watching)
		watching = pthread_atfork(NULL, NULL, forget_helpers) == 0;
	for (; threads < wanted; threads++) {
		struct helper *h = &helpers[threads];
		pthread_t thread;
		sem_init(&h->go, 0, 0);
		sem_init(&h->done, 0, 0);
		if (pthread_create(&thread, NULL, begin_serving, h) != 0)
			return;
	}
}

static void check_on(struct helper *h);

void pentad_share(void (*worker)(void *, long), void *inputs, long pieces) {
	static atomic_flag taken = ATOMIC_FLAG_INIT;
	int owner = !atomic_flag_test_and_set(&taken);
	long helped = 1;
	if (owner && threads < pieces)
		hire(pieces);
	for (; owner && helped < pieces && helped < threads; helped++) {
		helpers[helped].worker = worker;
		helpers[helped].inputs = inputs;
		sem_post(&helpers[helped].go);
	}
	for (long piece = 0; piece < pieces; piece++)
		if (piece > 0 && piece < helped)
			check_on(&helpers[piece]);
		else
			worker(inputs, piece);
	if (owner)
		atomic_flag_clear(&taken);
}

static void pass_on(struct chain *chain, const char *message,
		long a, long b, long c) {
	if (!self)
		return;
	self->chain = *chain;
	self->message = message;
	self->shown[0] = a, self->shown[1] = b, self->shown[2] = c;
	sem_post(&self->done);
	for (;;)
		pause();
}

static void check_on(struct helper *h) {
	await(&h->done);
	if (h->message) {
		inherited = &h->chain;
		pentad_fault(h->message, h->shown[0], h->shown[1], h->shown[2]);
	}
}
