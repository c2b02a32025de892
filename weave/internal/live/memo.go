package live

import (
	"context"
	"crypto/sha256"
	"fmt"
	"sync"

	"pentad/weave/internal/doc"
)

// A Memo remembers what blocks showed, so that weaving again runs only those
// that have changed or failed. The zero Memo is ready for concurrent use.
type Memo struct {
	mu          sync.Mutex
	old, recent map[[sha256.Size]byte][]doc.Panel
}

// Run is like the function Run, but may give the panels of an equal block.
func (m *Memo) Run(ctx context.Context, b Block) (panels []doc.Panel, err error) {
	key := sha256.Sum256(fmt.Appendf(nil, "%#v", b))
	m.mu.Lock()
	panels, known := m.old[key]
	m.mu.Unlock()
	if !known {
		if panels, err = Run(ctx, b); err != nil {
			return nil, err
		}
	}
	m.mu.Lock()
	defer m.mu.Unlock()
	if m.recent == nil {
		m.recent = map[[sha256.Size]byte][]doc.Panel{}
	}
	m.recent[key] = panels
	return panels, nil
}

// Turn ends a weaving. The next may use its blocks, and no older ones.
func (m *Memo) Turn() {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.old, m.recent = m.recent, nil
}
