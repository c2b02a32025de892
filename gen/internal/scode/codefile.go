// Tangled from book/4-s-algol/76-code-files.md.

package scode

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"hash/crc32"
	"slices"

	"pentad/gen/source"
)

// Magic is how every code file begins. The version follows it.
const Magic = "pentad s-code "

const version = "1"

type tables struct {
	Source  string
	PDP11   bool
	Procs   []Proc
	Classes []Class
	Strings []string `json:",omitempty"`
}

// Save returns the program as a code file.
func (p *Program) Save() []byte {
	code := must(binary.Append(nil, binary.LittleEndian, p.Code))
	return p.save(tables{Strings: p.Strings}, code)
}

// SavePDP11 returns a code file in the PDP-11's encoding, if that can
// hold the program.
func (p *Program) SavePDP11() ([]byte, error) {
	words, _, err := p.encode()
	if err != nil {
		return nil, err
	}
	all := slices.Concat(words...)
	code := must(binary.Append(nil, binary.LittleEndian, all))
	return p.save(tables{PDP11: true}, code), nil
}

func (p *Program) save(t tables, code []byte) []byte {
	t.Source, t.Procs, t.Classes = p.File.Name, p.Procs, p.Classes
	data := fmt.Appendf(nil, "%s%s\n%s\n%s",
		Magic, version, must(json.Marshal(t)), code)
	return binary.LittleEndian.AppendUint32(data, crc32.ChecksumIEEE(data))
}

// Restore reads a code file, and checks it.
func Restore(data []byte) (*Program, error) {
	rest, ok := bytes.CutPrefix(data, []byte(Magic))
	if !ok {
		return nil, errors.New("not an S-code file")
	}
	v, rest, _ := bytes.Cut(rest, []byte("\n"))
	if string(v) != version {
		return nil, fmt.Errorf("this is S-code of version %.10q, and only "+
			"version %s can be read; build it again", v, version)
	}
	end := len(data) - 4
	sum := binary.LittleEndian.Uint32(data[end:])
	if len(rest) < 4 || crc32.ChecksumIEEE(data[:end]) != sum {
		return nil, errors.New("damaged S-code: the checksum is wrong")
	}
	p, err := parse(rest[:len(rest)-4])
	if err != nil {
		return nil, fmt.Errorf("damaged S-code: %w", err)
	}
	return p, nil
}

func parse(body []byte) (*Program, error) {
	var t tables
	head, code, _ := bytes.Cut(body, []byte("\n"))
	if json.Unmarshal(head, &t) != nil {
		return nil, errors.New("the tables cannot be read")
	}
	p := &Program{File: source.NewFile(t.Source, nil), Procs: t.Procs,
		Classes: t.Classes, Strings: t.Strings, loaded: true}
	var err error
	if !t.PDP11 {
		p.Code, err = records[Instr](code)
	} else if words, bad := records[uint16](code); bad != nil {
		err = bad
	} else {
		err = p.unpack(words)
	}
	if err != nil {
		return nil, err
	}
	return p, p.validate()
}

func records[T Instr | uint16](data []byte) ([]T, error) {
	list := make([]T, len(data)/binary.Size(*new(T)))
	if n, _ := binary.Decode(data, binary.LittleEndian, list); n != len(data) {
		return nil, errors.New("the code ends within an instruction")
	}
	return list, nil
}
