package collect

import (
	"slices"
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/format/vocab"
	"github.com/hdroute/hdroute/internal/textfile/numeral"
	"github.com/hdroute/hdroute/internal/textfile/scan"
)

// linkFacts are what a link's attributes say.
type linkFacts struct {
	// value is from the Collector's kept column.
	value, linkType string
	// directed says that twoWay is from an attribute.
	twoWay, directed bool
	// reversed says that the link runs from the second end to the first.
	down, reversed bool
	// mentionsMedia says that some attribute has a vocab.MediaRole.
	mentionsMedia bool
}

// survey adds a link's attributes to their columns. Of two attributes with one name, the later counts.
func (c *Collector) survey(l Link, attributes []Attribute) (linkFacts, *fault.Error) {
	facts := linkFacts{twoWay: l.TwoWay || c.Format.TwoWay}
	first := len(c.columns) == 0
	for i, a := range attributes {
		col := c.column(a.Name)
		if col == nil {
			return facts, scan.TooWide(l.Line)
		}
		value := strings.TrimSpace(a.Value)
		switch {
		case col.role == vocab.UnitRole:
			if err := c.learnMeasure(l.Line, col, value); err != nil {
				return facts, err
			}
		case col.role != vocab.ValueRole:
			if !facts.learn(col.role, value) {
				return facts, fault.AtLine(l.Line, "%s %s is not a direction: write directed or undirected", scan.Quote(col.name), scan.Quote(value))
			}
		case len(attributes) > 1:
			value = c.withUnit(value, attributes, i)
		}
		facts.down = facts.down || col.status && vocab.IsDownStatus(value)
		facts.mentionsMedia = facts.mentionsMedia || col.media.Kind != vocab.NoMedia
		col.survey(l.Line, value)
		if col == c.kept {
			facts.value = value
		}
	}
	if first && len(c.columns) > 0 && c.keep == "" {
		c.guessColumn(attributes, &facts)
	}
	return facts, nil
}

func (c *Collector) guessColumn(attributes []Attribute, facts *linkFacts) {
	best := c.bestColumns()
	if len(best) == 0 {
		return
	}
	c.kept = best[0]
	for i, a := range attributes {
		if c.column(a.Name) == c.kept {
			facts.value = c.withUnit(strings.TrimSpace(a.Value), attributes, i)
		}
	}
}

// column finds or adds a column, whatever the case of its name unless the format minds that. It returns nil when there are too many.
func (c *Collector) column(name string) *column {
	if col := c.columnByName[name]; col != nil || len(c.columnByName) > 2*scan.MaxColumns {
		return col
	}
	folded := strings.TrimSpace(name)
	if !c.Format.CaseSensitive {
		folded = strings.ToLower(folded)
	}
	col := c.columnByName[folded]
	if col == nil {
		if len(c.columns) == scan.MaxColumns {
			return nil
		}
		col = &column{name: strings.TrimSpace(name), role: vocab.RoleOf(name), media: c.mediaRole(name), status: vocab.NamesStatus(name)}
		c.columns = append(c.columns, col)
		if c.keep != "" && c.keep == col.name {
			c.kept = col
		}
	}
	c.columnByName[name], c.columnByName[folded] = col, col
	return col
}

// withUnit joins a number to a unit that stands in a column of its own: the next one, or one nearby named for units.
func (c *Collector) withUnit(value string, attributes []Attribute, index int) string {
	const nearby = 4
	if value == "" || !numeral.IsDigit(value[len(value)-1]) || strings.EqualFold(attributes[index].Name, "LinkSpeedRaw") {
		return value
	}
	for i := max(0, index-nearby); i < min(len(attributes), index+nearby+1); i++ {
		text := strings.TrimSpace(attributes[i].Value)
		if _, ok := numeral.ParseUnit(text); !ok && (i != index+1 || text != "dBm" && text != "dB") {
			continue
		}
		if col := c.column(attributes[i].Name); col != nil && col.role == vocab.UnitRole || i == index+1 && len(text) > 2 {
			return value + " " + text
		}
	}
	return value
}

// learn takes in a value that is not a measurement. It reports false for a direction that it does not understand.
func (f *linkFacts) learn(role vocab.Role, value string) bool {
	if vocab.IsMissing(value) {
		return true
	}
	if twoWay, ok := vocab.ParseDirection(value); ok {
		f.twoWay, f.directed = twoWay, true
		return true
	}
	if role == vocab.TypeRole {
		f.linkType = value
		return true
	}
	f.reversed = f.reversed || role == vocab.DirectionRole && vocab.IsReversed(value)
	yes, ok := vocab.ParseYesNo(value)
	if ok && role != vocab.DirectionRole {
		f.twoWay, f.directed = yes == (role == vocab.UndirectedRole), true
	}
	// A column named "direction" may as well hold an antenna's bearing.
	return ok || role == vocab.DirectionRole
}

// Attribute is a named value of a node or link, as text.
type Attribute struct{ Name, Value string }

// CutAttribute takes the first attribute with that name out of a list, in place.
func CutAttribute(attributes []Attribute, name string) (value string, rest []Attribute) {
	i := slices.IndexFunc(attributes, func(a Attribute) bool { return strings.EqualFold(a.Name, name) })
	if i < 0 {
		return "", attributes
	}
	value = attributes[i].Value
	return value, slices.Delete(attributes, i, i+1)
}
