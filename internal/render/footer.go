package render

const (
	footerFontSize = 13
	footerLine     = 21
	sampleWidth    = 30
	sampleGap      = 7
	entryGap       = 20
)

// footer is a legend and a caption, broken into lines.
type footer struct {
	legend  [][]LegendEntry
	caption []string
}

func (f *Figure) footer(width float64) footer {
	foot := footer{caption: wrap(f.Caption, footerFontSize, width)}
	used := 0.0
	for _, entry := range f.Legend {
		if used == 0 || used+entry.width()-entryGap > width {
			foot.legend = append(foot.legend, nil)
			used = 0
		}
		last := len(foot.legend) - 1
		foot.legend[last] = append(foot.legend[last], entry)
		used += entry.width()
	}
	return foot
}

func (f footer) lines() int { return len(f.legend) + len(f.caption) }

// lineWidth returns the width that one line of the legend takes.
func lineWidth(entries []LegendEntry) float64 {
	width := -float64(entryGap)
	for _, entry := range entries {
		width += entry.width()
	}
	return width
}

func (e LegendEntry) sampleWidth() float64 {
	if e.Sample == LineSample {
		return sampleWidth
	}
	return sampleWidth / 2
}

func (e LegendEntry) width() float64 {
	return e.sampleWidth() + sampleGap + textWidth(e.Text, footerFontSize) + entryGap
}

// footer draws the lines centred on x = 0, from y = 0 down.
func (s *sheet) footer(f footer) {
	y := footerLine / 2.0
	for _, entries := range f.legend {
		x := -lineWidth(entries) / 2
		for _, entry := range entries {
			s.sample(entry, point{X: x + entry.sampleWidth()/2, Y: y})
			s.text(point{X: x + entry.sampleWidth() + sampleGap, Y: y}, "start", footerFontSize, ink, entry.Text)
			x += entry.width()
		}
		y += footerLine
	}
	for _, text := range f.caption {
		s.text(point{Y: y}, "middle", footerFontSize, muted, text)
		y += footerLine
	}
}

func (s *sheet) sample(entry LegendEntry, centre point) {
	size := entry.sampleWidth()
	switch entry.Sample {
	case LineSample:
		s.printf(`<path d="M%v,%v h%v" %s/>`, centre.X-size/2, centre.Y, size, paint("sample", colour{}, entry.Role.pen()))
	case NodeSample:
		fill, _ := entry.Role.nodeColours()
		s.rectangle(centre, size, size, size/2, paint("sample", fill, entry.Role.outline()))
	case RingSample:
		s.rectangle(centre, size, size, size/2, paint("sample", paper, entry.Role.pen()))
	}
}
