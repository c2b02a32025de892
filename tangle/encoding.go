package tangle

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

// encodingOf tells how a file was saved: by its byte-order mark, by the zero
// bytes that ASCII leaves in UTF-16, or by its not being valid UTF-8.
func encodingOf(data []byte) encoding.Encoding {
	switch {
	case bytes.HasPrefix(data, []byte("\xef\xbb\xbf")):
		return unicode.UTF8BOM
	case bytes.HasPrefix(data, []byte("\xff\xfe")):
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case bytes.HasPrefix(data, []byte("\xfe\xff")):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case len(data) >= 2 && data[0] != 0 && data[1] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case len(data) >= 2 && data[0] == 0 && data[1] != 0:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	case utf8.Valid(data):
		return encoding.Nop
	}
	return charmap.Windows1252
}

// toUTF8 decodes a file and leaves its line endings alone.
func toUTF8(data []byte) string {
	enc := encodingOf(data)
	if enc == encoding.Nop {
		return string(data)
	}
	// These decoders never fail: they put U+FFFD for what they cannot read.
	text, _ := enc.NewDecoder().Bytes(data)
	return string(text)
}

// decode returns a file as UTF-8 with every line ended by "\n".
func decode(data []byte) string {
	text := strings.TrimRight(toUTF8(data), "\x1a")
	text = strings.ReplaceAll(text, "\r\n", "\n")
	text = strings.ReplaceAll(text, "\r", "\n")
	if text != "" && !strings.HasSuffix(text, "\n") {
		text += "\n"
	}
	return text
}
