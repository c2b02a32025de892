// Tangled from book/5-vector-pascal/80-assembly.md.

package native

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"pentad/gen/internal/ilcg"
	"pentad/gen/internal/ilcg/desc"
	"pentad/gen/source"
)

type symbols struct {
	procs   map[*ilcg.Proc]string
	objects map[*ilcg.Object]string
	taken   map[string]int // how often each name has been asked for
	err     error
}

func (a *Assembly) reserveNames() {
	a.procs, a.objects = map[*ilcg.Proc]string{}, map[*ilcg.Object]string{}
	a.taken = map[string]int{"main": 1, "_GLOBAL_OFFSET_TABLE_": 1}
	for _, p := range a.program.Procs {
		if p.External || p.Exported {
			a.taken[p.Name] = 1
		}
	}
	for _, o := range a.program.Globals {
		if o.External {
			a.taken[o.Name] = 1
		}
	}
}

func (a *Assembly) foreign(name string, site *ilcg.Site) string {
	if name != spelling(name) || name == "" {
		a.complain(site, "%q is not a name that C can have", name)
	}
	return name
}

func (a *Assembly) complain(site *ilcg.Site, format string, args ...any) {
	if site == nil || site.Pos.File == nil {
		site = a.waiting[0].Site
	}
	if a.err == nil {
		a.err = source.Errorf(site.Pos, format, args...)
	}
}

func spelling(name string) string {
	name = strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return '_'
	}, name)
	if name == "" || unicode.IsDigit(rune(name[0])) {
		return "_" + name
	}
	return name
}

func (a *Assembly) fresh(name string) string {
	name = spelling(name)
	if a.taken[name]++; a.taken[name] > 1 ||
		strings.HasPrefix(name, "pentad_") {
		name += "." + strconv.Itoa(a.taken[name])
	}
	return name
}

func (a *Assembly) procName(p *ilcg.Proc) string {
	if a.procs[p] != "" {
		return a.procs[p]
	}
	if !p.External {
		a.waiting = append(a.waiting, p)
	}
	if p.External || p.Exported {
		a.procs[p] = a.foreign(p.Name, p.Site)
	} else {
		a.procs[p] = a.fresh(p.Name)
	}
	return a.procs[p]
}

func (a *Assembly) objectName(o *ilcg.Object) string {
	if a.objects[o] == "" && o.External {
		a.objects[o] = a.foreign(o.Name, nil)
	} else if a.objects[o] == "" {
		a.objects[o] = a.fresh(o.Name)
		a.define(o)
	}
	return a.objects[o]
}

func (a *Assembly) name(n *ilcg.Node, inMemory bool) string {
	switch {
	case inMemory:
		return a.literal(n)
	case n.Op == desc.Place:
		return labelName(int(n.Value))
	case n.Op == ilcg.Entry:
		return a.procName(n.Proc)
	case n.Op == ilcg.Address:
		return a.objectName(n.Object) + signed(int64(n.Value))
	case n.Object != nil:
		return a.objectName(n.Object) + "-" + a.objectName(a.area) +
			signed(int64(n.Value)-a.offsetOf(n.Object))
	}
	return ""
}

func labelName(id int) string { return ".L" + strconv.Itoa(id) }

func signed(offset int64) string {
	if offset == 0 {
		return ""
	}
	return fmt.Sprintf("%+d", offset)
}
