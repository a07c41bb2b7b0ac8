package server

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/labstack/echo/v4"
)

// A submission is a form as it was sent.
type submission struct {
	*upload
	action, text string
	// file is the chosen file or, failing that, the text.
	file []byte
	// options are the ends and the reading options, as they were typed.
	options map[string]string
	// mistake is about a field. It does not stop the form from being shown again with all else that was typed.
	mistake error
}

func readSubmission(c echo.Context) (*submission, error) {
	body, err := readBody(c)
	if err != nil {
		return nil, err
	}
	request := c.Request()
	request.Body = io.NopCloser(bytes.NewReader(body))
	// With room for the whole body, no part of it goes to a temporary file.
	if err := request.ParseMultipartForm(maxBodyBytes); err != nil && !errors.Is(err, http.ErrNotMultipart) {
		return nil, refuse(http.StatusBadRequest, "the form cannot be read")
	}
	sent := &submission{upload: newUpload(), action: request.PostFormValue("action"), options: map[string]string{}}
	// Browsers send every line end as CRLF.
	sent.text = strings.ReplaceAll(request.PostFormValue("text"), "\r\n", "\n")
	sent.file = []byte(sent.text)
	if chosen, header, err := request.FormFile("file"); err == nil {
		defer chosen.Close()
		sent.title = fmt.Sprintf("%.120s", header.Filename)
		if sent.file, err = io.ReadAll(chosen); err != nil {
			return nil, err
		}
	}
	fields, reading := sent.parameters(), parameters{}.withReading(&sent.read)
	for _, name := range slices.Sorted(maps.Keys(fields)) {
		if value := strings.TrimSpace(request.PostFormValue(name)); value != "" {
			sent.mistake = cmp.Or(sent.mistake, fields.set(name, value))
			if reading[name] != nil || name == "from" || name == "to" {
				sent.options[name] = value
			}
		}
	}
	return sent, nil
}
