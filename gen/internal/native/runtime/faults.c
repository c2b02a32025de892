/* Tangled from book/5-vector-pascal/81-faults.md. */

#define _GNU_SOURCE
#include <errno.h>
#include <signal.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <ucontext.h>
#include <unistd.h>
#include <unwind.h>

#pragma GCC visibility push(hidden)

extern const struct place { int32_t offset, site; } pentad_places[];
extern const struct site {
	int32_t caller, line, file, routine, text;
} pentad_sites[];
extern const struct {
	int64_t places, code_size, largest_frame, area_size, heading;
} pentad_facts;
extern const char pentad_code[], pentad_strings[], pentad_needs[];
extern char pentad_area[];

static int site_at(uintptr_t address) {
	uintptr_t offset = address - (uintptr_t)pentad_code;
	if (offset >= (uintptr_t)pentad_facts.code_size || !pentad_facts.places)
		return -1;
	int64_t low = 0, high = pentad_facts.places;
	while (high - low > 1) {
		int64_t middle = (low + high) / 2;
		if ((uintptr_t)pentad_places[middle].offset <= offset)
			low = middle;
		else
			high = middle;
	}
	return pentad_places[low].site;
}

enum { INNER = 8, OUTER = 4, PATIENCE = 1 << 16 };

struct chain { long count, frames; int sites[INNER + OUTER]; };

static int *link_at(struct chain *c, long i) {
	return &c->sites[i < INNER ? i : INNER + (i - INNER) % OUTER];
}

static _Unwind_Reason_Code visit(struct _Unwind_Context *frame, void *chain) {
	struct chain *c = chain;
	int interrupted;
	uintptr_t address = _Unwind_GetIPInfo(frame, &interrupted);
	/* A return address is just past the call that we want. */
	int site = site_at(interrupted ? address : address - 1);
	for (; site >= 0; site = pentad_sites[site].caller)
		*link_at(c, c->count++) = site;
	return ++c->frames < PATIENCE ? _URC_NO_REASON : _URC_END_OF_STACK;
}

static void print_calls(struct chain *c) {
	int gave_up = c->frames == PATIENCE;
	long omitted = c->count - INNER - OUTER;
	for (long i = 0; i < c->count && !(gave_up && i == INNER); i++) {
		if (i == INNER && omitted > 0) {
			fprintf(stderr, "\n  ... %ld more calls ...", omitted);
			i += omitted;
		}
		const struct site *s = &pentad_sites[*link_at(c, i)];
		fprintf(stderr, "\n  %s %s at %s:%d", i ? "called from" : "in",
			pentad_strings + s->routine, pentad_strings + s->file, s->line);
	}
	if (gave_up)
		fprintf(stderr, "\n  ... over %d more calls; the outermost are "
			"not shown ...", PATIENCE / 1000 * 1000);
}

static __thread volatile sig_atomic_t unwinding;

/* The pool of threads moves a fault from one thread to another. */
static __thread const struct chain *inherited;
static void pass_on(struct chain *, const char *, long, long, long);

#ifdef __x86_64__
__attribute__((force_align_arg_pointer))
#endif
_Noreturn void pentad_fault(const char *message, long a, long b, long c) {
	struct chain chain = {0, 0, {pentad_facts.heading}};
	if (inherited)
		chain = *inherited;
	if (!unwinding++ && chain.frames < PATIENCE)
		_Unwind_Backtrace(visit, &chain);
	pass_on(&chain, message, a, b, c);
	flockfile(stderr);
	fflush(NULL);
	int first = chain.sites[0];
	const struct site *s = first < 0 ? NULL : &pentad_sites[first];
	if (s)
		fprintf(stderr, "%s:%d: ", pentad_strings + s->file, s->line);
	fprintf(stderr, message, a, b, c);
	if (s && pentad_strings[s->text])
		fprintf(stderr, "\n    %s", pentad_strings + s->text);
	if (chain.count > 1 || chain.frames == PATIENCE)
		print_calls(&chain);
	fputc('\n', stderr);
	_exit(3);
}

static __thread uintptr_t guard, guard_size;

static void caught(int signal, siginfo_t *info, void *context) {
	(void)context;
	uintptr_t address = (uintptr_t)info->si_addr;
	const char *message = "access to memory outside every variable";
	if (signal == SIGPIPE)
		_exit(128 + SIGPIPE);
	else if (signal == SIGFPE)
		message = "division by zero";
	else if (signal == SIGILL)
		message = "this processor lacks an instruction that the program uses";
	else if (signal == SIGABRT)
		message = "C code aborted: was a variable disposed of twice?";
	else if (address - guard < guard_size)
		message = "stack overflow: calls are nested too deeply";
	else if (address < 4096 && info->si_code != SI_KERNEL)
		message = "access through a nil pointer";
	pentad_fault(message, 0, 0, 0);
}

static void catch_signals(void) {
	static const int signals[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT,
		SIGPIPE};
	struct sigaction action = {.sa_sigaction = caught,
		.sa_flags = SA_SIGINFO | SA_ONSTACK | SA_NODEFER};
	for (size_t i = 0; i < sizeof signals / sizeof *signals; i++)
		sigaction(signals[i], &action, NULL);
}

#define REQUIRE(feature) require(" " feature " ", __builtin_cpu_supports(feature))

static inline void require(const char *feature, int present) {
	if (present || !strstr(pentad_needs, feature))
		return;
	fprintf(stderr, "%s: this program uses the%sinstructions, which this "
		"processor lacks; build it again with an older --cpu, such as sse2\n",
		program_invocation_name, feature);
	_exit(3);
}

static void check_processor(void) {
#ifdef __x86_64__
	REQUIRE("ssse3"); REQUIRE("sse4.1"); REQUIRE("sse4.2"); REQUIRE("popcnt");
	REQUIRE("avx"); REQUIRE("avx2"); REQUIRE("fma"); REQUIRE("bmi");
	REQUIRE("bmi2"); REQUIRE("avx512f"); REQUIRE("avx512bw");
	REQUIRE("avx512dq"); REQUIRE("avx512vl"); REQUIRE("avx512vbmi");
#endif
}

static void finish(void) {
	if (fflush(NULL) != 0 || ferror(stdout))
		pentad_fault("cannot write the output: %s", (long)strerror(errno), 0,
			0);
}

static int (*program)(int, char **), argument_count;
static char **arguments;

static void run(void) { exit(program(argument_count, arguments)); }

static void run_on_new_stack(void (*task)(void)) {
	size_t frame = (pentad_facts.largest_frame | 0xffff) + 1;
	size_t size = (256 << 20) + 2 * frame, spare = 1 << 17;
	char *base;
	guard_size = frame + (1 << 20);
	while ((base = mmap(NULL, guard_size + size + spare, PROT_READ | PROT_WRITE,
			MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0)) == MAP_FAILED)
		if ((size /= 2) < 1 << 16)
			pentad_fault("out of memory: no room for the stack", 0, 0, 0);
	mprotect(base, guard_size, PROT_NONE);
	guard = (uintptr_t)base;
	sigaltstack(&(stack_t){.ss_sp = base + guard_size + size, .ss_size = spare},
		NULL);
	ucontext_t context;
	getcontext(&context);
	context.uc_link = NULL;
	context.uc_stack = (stack_t){.ss_sp = base + guard_size, .ss_size = size};
	makecontext(&context, task, 0);
	setcontext(&context);
}

void pentad_start(int count, char **args, int (*main)(int, char **)) {
	check_processor();
	if (pentad_facts.area_size >= 4 << 20)
		madvise((void *)(((uintptr_t)pentad_area | 0xffff) + 1),
			pentad_facts.area_size - 0x10000, MADV_HUGEPAGE);
	catch_signals();
	atexit(finish);
	program = main, argument_count = count, arguments = args;
	run_on_new_stack(run);
}
