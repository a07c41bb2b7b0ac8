package scan

import "strings"

// SkipComments returns a text from its first character that is no blank and in no comment.
func SkipComments(text string) string {
	c := NewCursor(text)
	c.Skip()
	return c.Rest
}

// CommentMark returns the mark that makes a line a comment, if it starts with one.
func CommentMark(line string) string {
	for _, mark := range [...]string{"#", "%", "//"} {
		if strings.HasPrefix(line, mark) {
			return mark
		}
	}
	return ""
}

// IsComment reports whether a line starts with #, % or //.
func IsComment(line string) bool { return CommentMark(line) != "" }
