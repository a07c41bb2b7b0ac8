package format

import (
	"strings"

	"github.com/hdroute/hdroute/internal/fault"
	"github.com/hdroute/hdroute/internal/phrase"
)

// linkFacts are what a link's attributes say.
type linkFacts struct {
	// value is from the draft's kept column.
	value, linkType string
	twoWay          bool
}

// survey adds a link's attributes to their columns. Of two attributes with one name, the later counts.
func (d *draft) survey(l link, attributes []attribute) (linkFacts, *fault.Error) {
	facts := linkFacts{twoWay: l.twoWay}
	if d.valuesLeft -= len(attributes); d.valuesLeft < 0 {
		return facts, fault.TooLargef("the links have too many attributes: the limit is %s", phrase.Count(8*d.options.MaxLinks, "default value"))
	}
	first := len(d.columns) == 0
	for i, a := range attributes {
		c := d.column(a.name)
		if c == nil {
			return facts, tooWide(l.line)
		}
		value := strings.TrimSpace(a.value)
		if c.role != valueRole {
			if !facts.learn(c.role, value) {
				return facts, fault.AtLine(l.line, "%s %s is not a direction: write directed or undirected", quote(c.name), quote(value))
			}
		} else if len(attributes) > 1 {
			value = d.withUnit(value, attributes, i)
		}
		c.survey(l.line, value)
		if c == d.kept {
			facts.value = value
		}
	}
	if first && len(d.columns) > 0 && d.keep == "" {
		d.guessColumn(attributes, &facts)
	}
	return facts, nil
}

func (d *draft) guessColumn(attributes []attribute, facts *linkFacts) {
	best := d.bestColumns()
	if len(best) == 0 {
		return
	}
	d.kept = best[0]
	for i, a := range attributes {
		if d.column(a.name) == d.kept {
			facts.value = d.withUnit(strings.TrimSpace(a.value), attributes, i)
		}
	}
}

func tooWide(line int) *fault.Error {
	err := fault.TooLargef("there are more than the limit of %s or attributes", phrase.Count(maxColumns, "column"))
	err.Line = line
	return err
}

// column finds or adds a column, whatever the case of its name. It returns nil when there are too many.
func (d *draft) column(name string) *column {
	if c := d.columnByName[name]; c != nil || len(d.columnByName) > 2*maxColumns {
		return c
	}
	folded := strings.ToLower(strings.TrimSpace(name))
	c := d.columnByName[folded]
	if c == nil {
		if len(d.columns) == maxColumns {
			return nil
		}
		c = &column{name: strings.TrimSpace(name), role: roleOf(name)}
		d.columns = append(d.columns, c)
		if d.keep != "" && d.keep == c.name {
			d.kept = c
		}
	}
	d.columnByName[name], d.columnByName[folded] = c, c
	return c
}

// withUnit joins a number to a unit that stands in a column of its own: the next one, or one nearby named for units.
func (d *draft) withUnit(value string, attributes []attribute, index int) string {
	const nearby = 4
	if value == "" || !isDigit(value[len(value)-1]) || strings.EqualFold(attributes[index].name, "LinkSpeedRaw") {
		return value
	}
	for i := max(0, index-nearby); i < min(len(attributes), index+nearby+1); i++ {
		text := strings.TrimSpace(attributes[i].value)
		if _, ok := parseUnit(text); !ok {
			continue
		}
		if c := d.column(attributes[i].name); c != nil && c.role == unitRole || i == index+1 && len(text) > 2 {
			return value + " " + text
		}
	}
	return value
}

// learn takes in a value that is not a measurement. It reports false for a direction that it does not understand.
func (f *linkFacts) learn(role columnRole, value string) bool {
	if role == unitRole || isMissing(value) {
		return true
	}
	if twoWay, ok := parseDirection(value); ok {
		f.twoWay = twoWay
		return true
	}
	if role == typeRole {
		f.linkType = value
		return true
	}
	yes, ok := parseYesNo(value)
	if ok && role != directionRole {
		f.twoWay = yes == (role == undirectedRole)
	}
	// A column named "direction" may as well hold an antenna's bearing.
	return ok || role == directionRole
}
