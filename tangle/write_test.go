package tangle

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// twoChapters makes and tangles a book that defines gen/a/a and gen/b.
func twoChapters(t *testing.T) {
	project(t, files{
		"book/a.md": fence("<<file gen/a/a>>=", "one"),
		"book/b.md": fence("<<file gen/b>>=", "two"),
	})
	must(t, tangleBook())
}

func TestRecord(t *testing.T) {
	twoChapters(t)
	same(t, get(t, ".tangled"), "tangled 1\n"+
		"gen/a/a\t2c8b08da5ce60398e1f19af0e5dccc744df274b826abe585eaba68c525434806\tbook/a.md\n"+
		"gen/b\t27dd8ed44a83ff94d557f9fd0412ed5a8cbca69ea04922d88c01184a07300a5a\tbook/b.md\n")
	for record, want := range map[string]string{
		"tangled 2\n":                     ".tangled:1: this tangler reads only",
		"tangled 1\nnonsense\n":           ".tangled:2: the record is damaged",
		"tangled 1\n../x\t0\tbook/a.md\n": ".tangled:2: the record is damaged",
	} {
		put(t, ".tangled", record)
		refuses(t, want, tangleBook)
	}
}

func TestTanglingResolvesAMergedRecord(t *testing.T) {
	twoChapters(t)
	record := get(t, ".tangled")
	put(t, ".tangled", record+"<<<<<<< HEAD\n=======\ngen/b\t00\tbook/b.md\n>>>>>>> theirs\n")
	must(t, tangleBook())
	same(t, get(t, ".tangled"), record)
}

func TestUnchangedFilesAreUntouched(t *testing.T) {
	twoChapters(t)
	past := time.Unix(1e9, 0)
	must(t, os.Chtimes("gen/b", past, past))
	must(t, os.Chmod("gen/a/a", 0o700))
	change(t, "book/a.md", "one", "uno")
	must(t, tangleBook())
	same(t, get(t, "gen/a/a"), "uno\n")
	a, err := os.Stat("gen/a/a")
	must(t, err)
	same(t, a.Mode().Perm(), 0o700)
	b, err := os.Stat("gen/b")
	must(t, err)
	same(t, b.ModTime().Unix(), past.Unix())
}

func TestStaleFiles(t *testing.T) {
	t.Run("renamed root", func(t *testing.T) {
		twoChapters(t)
		change(t, "book/a.md", "gen/a/a", "gen/c")
		must(t, tangleBook())
		same(t, []bool{exists("gen/a"), exists("gen/b"), exists("gen/c")}, []bool{false, true, true})
	})
	t.Run("deleted chapter", func(t *testing.T) {
		twoChapters(t)
		put(t, "gen/a/mine", "")
		must(t, os.Remove("book/a.md"))
		must(t, tangleBook())
		same(t, []bool{exists("gen/a/a"), exists("gen/a/mine")}, []bool{false, true})
		same(t, strings.Contains(get(t, ".tangled"), "gen/a"), false)
	})
	t.Run("edited", func(t *testing.T) {
		twoChapters(t)
		put(t, "gen/a/a", "mine\n")
		must(t, os.Remove("book/a.md"))
		refuses(t, "gen/a/a: no chapter defines this file any more", tangleBook)
	})
}

func TestOneChapterAlone(t *testing.T) {
	twoChapters(t)
	change(t, "book/a.md", "gen/a/a", "gen/c")
	must(t, load(t, "book/a.md").Write("."))
	same(t, []bool{exists("gen/a"), exists("gen/b"), exists("gen/c")}, []bool{false, true, true})

	change(t, "book/b.md", "two", "dos")
	put(t, "book/c.md", fence("<<file gen/c>>+=", "three"))
	must(t, tangleBook())
	refuses(t, "gen/c has a part in book/c.md", func() error { return load(t, "book/a.md").Write(".") })
}

func TestHandEditsAreKept(t *testing.T) {
	twoChapters(t)
	put(t, "gen/b", "mine\n")
	change(t, "book/a.md", "one", "uno")
	refuses(t, "book/b.md:2: gen/b has been edited by hand", tangleBook)

	must(t, os.Remove("gen/b"))
	must(t, tangleBook())
	same(t, get(t, "gen/b"), "two\n")

	must(t, os.Remove(".tangled"))
	must(t, load(t, "book").Check("."))
	must(t, tangleBook())

	must(t, os.Remove(".tangled"))
	put(t, "gen/b", "mine\n")
	refuses(t, "there is no record", tangleBook)
	refuses(t, "there is no record", untangleBook)
}

func TestCheck(t *testing.T) {
	twoChapters(t)
	check := func() error { return load(t, "book").Check(".") }
	must(t, check())
	change(t, "book/a.md", "one", "uno")
	change(t, "book/b.md", "gen/b", "gen/c")
	refuses(t, "book/a.md:2: gen/a/a is out of date\nbook/b.md:2: gen/c is missing\ngen/b: stale", check)
}

func TestAnErrorWritesNothing(t *testing.T) {
	twoChapters(t)
	change(t, "book/a.md", "one", "uno")
	change(t, "book/b.md", "two", "<<two>>")
	refuses(t, "book/b.md:3:", tangleBook)
}

func TestAFailedWriteChangesNothing(t *testing.T) {
	twoChapters(t)
	before := snapshot(t)
	err := replaceAll([]replacement{
		{path: "gen/a/a", text: "new"}, {path: "gen/new/folder/c"}, {path: "gen/b/under a file"},
	})
	if err == nil {
		t.Error("wrote under a file")
	}
	same(t, snapshot(t), before)
}

func TestBarredPaths(t *testing.T) {
	for path, want := range map[string]string{
		"away/f":     "leaves the output folder through a symbolic link",
		"away/new/f": "leaves the output folder through a symbolic link",
		"link":       "leaves the output folder through a symbolic link",
		"dangling":   "is taken by a folder, link or device",
		"book":       "is taken by a folder, link or device",
		"go.mod/f":   "needs a folder where a file stands",
		"book/a.md":  "is that of a chapter",
	} {
		t.Run(path, func(t *testing.T) {
			outside := t.TempDir()
			put(t, filepath.Join(outside, "kept"), "kept")
			project(t, files{"book/a.md": fence("<<file "+path+">>=", "x")})
			must(t, os.Symlink(outside, "away"))
			must(t, os.Symlink(filepath.Join(outside, "kept"), "link"))
			must(t, os.Symlink(filepath.Join(outside, "new"), "dangling"))
			refuses(t, "book/a.md:2: the path "+path+" "+want, tangleBook)
			t.Chdir(outside)
			same(t, snapshot(t), files{".": "", "kept": "kept"})
		})
	}
}

func TestOutputFolderMayBeALink(t *testing.T) {
	project(t, files{"book/a.md": fence("<<file f>>=", "x")})
	outside := t.TempDir()
	must(t, os.Symlink(outside, "out"))
	must(t, load(t, "book").Write("out"))
	same(t, get(t, filepath.Join(outside, "f")), "x\n")
}
